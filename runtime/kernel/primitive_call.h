// Runs the primitive of one site on the slots of a frame.
#pragma once

#include "runtime/kernel/instance.h"

namespace wgc {

struct PrimitiveCall {
  // Only primitives that give a truth answer with anything but 0.
  static Mask run(Instance& instance, Index site, Mask lanes);

  void operator()(const primitive::Simplex& noise) const;
  void operator()(const primitive::CellNoise& noise) const;
  void operator()(const primitive::Warp& warp) const;
  void operator()(const primitive::Curve& curve) const;
  void operator()(const primitive::CurveRange& range) const;
  void operator()(const primitive::Power& power) const;
  void operator()(const primitive::Cosine& cosine) const;
  void operator()(const primitive::ArcCosine& arc_cosine) const;
  void operator()(const primitive::Draw& draw) const;
  void operator()(const primitive::Nearest& nearest) const;
  void operator()(const primitive::Displace& displacement) const;
  void operator()(const primitive::MaskNoise& noise) const;
  void operator()(const primitive::CellSite& grid) const;
  void operator()(const primitive::AtlasCell& cell) const;
  void operator()(const primitive::AtlasDisc& disc) const;
  void operator()(const primitive::EdgeDistance& edge) const;
  void operator()(const primitive::TerrainDensity& terrain) const;
  Mask operator()(const primitive::BlockTest& test) const;
  Mask operator()(const primitive::AllAround& around) const;
  void operator()(const primitive::Call& call) const;
  Mask operator()(const primitive::LatticeProbe& probe) const;
  void operator()(const primitive::LatticeFill& fill) const;

  const Lanes& in(std::size_t i) const { return instance.slots[site.operands[i]]; }
  Lanes& out(std::size_t i = 0) const { return instance.slots[site.results[i]]; }
  const Routines& routines() const { return instance.seeded_.routines; }

  template <typename Seeded>
  const Seeded& seeded() const {
    return *std::get_if<Seeded>(&instance.seeded_.primitives[site.primitive]);
  }

  template <std::size_t Operands, std::size_t Results, typename Function>
  void packed(Function function) const;

  Instance& instance;
  const Site& site;
  Mask lanes;
};

}  // namespace wgc
