#include "runtime/kernel/primitive_call.h"

#include "runtime/kernel/lattice_cache.h"
#include "runtime/maps/cell_site.h"
#include "runtime/math/curve.h"
#include "runtime/positions/displace.h"
#include "runtime/positions/nearest.h"
#include "runtime/props/patterns.h"

namespace wgc {
namespace {

constexpr int group_size = 8;

int groups_touched(Mask lanes) {
  lanes |= lanes >> 4;
  lanes |= lanes >> 2;
  lanes |= lanes >> 1;
  return std::popcount(lanes & 0x0101010101010101);
}

}  // namespace

Mask PrimitiveCall::run(Instance& instance, Index site, Mask lanes) {
  const PrimitiveCall call{instance, instance.seeded_.unit.layout.sites[site], lanes};
  const Showing running(instance.code_, {instance.unit_, 2 * call.site.primitive + 1});
  return std::visit(
      [&](const auto& primitive) -> Mask {
        if constexpr (std::is_void_v<decltype(call(primitive))>) {
          call(primitive);
          return 0;
        } else {
          return call(primitive);
        }
      },
      instance.tables().primitives[call.site.primitive]);
}

// Calls function(lanes, operands..., results...). Vector code pays for every group that has a lane in it, so thinly
// spread lanes are moved together first.
template <std::size_t Operands, std::size_t Results, typename Function>
void PrimitiveCall::packed(Function function) const {
  [&]<std::size_t... I, std::size_t... O>(std::index_sequence<I...>, std::index_sequence<O...>) {
    const int count = std::popcount(lanes);
    if (groups_touched(lanes) <= (count + group_size - 1) / group_size + 1) return function(lanes, in(I)..., out(O)...);
    std::array<Lanes, Operands> operands;
    std::array<Lanes, Results> results;
    (routines().batch.compress(lanes, in(I), operands[I]), ...);
    function(first_lanes(count), operands[I]..., results[O]...);
    (routines().batch.expand(lanes, results[O], out(O)), ...);
  }(std::make_index_sequence<Operands>{}, std::make_index_sequence<Results>{});
}

void PrimitiveCall::operator()(const primitive::Simplex& noise) const {
  if (noise.dimensions == 2) {
    packed<2, 1>([&](auto&&... rest) { routines().noise.simplex2(seeded<Simplex>(), rest...); });
  } else {
    packed<3, 1>([&](auto&&... rest) { routines().noise.simplex3(seeded<Simplex>(), rest...); });
  }
}

void PrimitiveCall::operator()(const primitive::CellNoise& noise) const {
  if (noise.dimensions == 2) {
    packed<2, 1>([&](auto&&... rest) { routines().noise.cell2(seeded<CellNoise>(), rest...); });
  } else {
    packed<3, 1>([&](auto&&... rest) { routines().noise.cell3(seeded<CellNoise>(), rest...); });
  }
}

void PrimitiveCall::operator()(const primitive::Warp&) const {
  packed<3, 3>([&](auto&&... rest) { routines().noise.warp(seeded<Warp>(), rest...); });
}

void PrimitiveCall::operator()(const primitive::Curve& curve) const {
  routines().batch.curve(curve, lanes, in(0), out());
}

void PrimitiveCall::operator()(const primitive::CurveRange& range) const {
  routines().batch.curve_range(range.curve, lanes, in(0), in(1), out(0), out(1));
}

void PrimitiveCall::operator()(const primitive::Power& power) const {
  packed<1, 1>([&](auto&&... rest) { routines().math.signed_pow(power.exponent, rest...); });
}

void PrimitiveCall::operator()(const primitive::Cosine&) const { routines().math.cos(lanes, in(0), out()); }

void PrimitiveCall::operator()(const primitive::ArcCosine&) const { packed<1, 1>(routines().math.acos); }

void PrimitiveCall::operator()(const primitive::Draw& draw) const {
  using Kind = primitive::Draw::Kind;
  for (const int lane : each_lane(lanes)) {
    Random random = seeded<PositionRandom>().at(Point{in(0)[lane], in(1)[lane], in(2)[lane]});
    if (draw.kind == Kind::Real) {
      out()[lane] = random.real();
    } else if (draw.kind == Kind::Below) {
      out()[lane] = random.below(draw.limit);
    } else if (draw.kind == Kind::SkipOrPick && random.real() < draw.skip_chance) {
      out()[lane] = -1;
    } else {
      out()[lane] = static_cast<double>(random.pick(draw.weights));
    }
  }
}

void PrimitiveCall::operator()(const primitive::Nearest& nearest) const {
  std::unique_ptr<NearestSearch>& search = instance.searches_[site.primitive];
  if (!search) search = std::make_unique<NearestSearch>(instance, nearest);
  NearestResults results{};
  for (std::size_t i = 0; i < site.results.size(); ++i) results[i] = &out(i);
  search->run(lanes, {&in(0), &in(1), &in(2)}, results);
}

void PrimitiveCall::operator()(const primitive::Displace& displacement) const {
  for (const int lane : each_lane(lanes)) {
    const Point moved = displace(instance, displacement, {in(0)[lane], in(1)[lane], in(2)[lane]});
    for (int axis = 0; axis < 3; ++axis) out(axis)[lane] = moved[axis];
  }
}

void PrimitiveCall::operator()(const primitive::MaskNoise& noise) const {
  packed<2, 1>([&](auto&&... rest) { routines().noise.mask(noise, instance.seeded_.world_seed, rest...); });
}

void PrimitiveCall::operator()(const primitive::CellSite& grid) const {
  find_cell_sites(grid, instance.seeded_.world_seed, lanes, in(0), in(1), out(0), out(1), out(2));
}

void PrimitiveCall::operator()(const primitive::AtlasCell&) const {
  instance.seeded_.atlas.look_up(in(0), in(1), out());
}

void PrimitiveCall::operator()(const primitive::AtlasDisc&) const {
  instance.seeded_.atlas.find_discs(in(0), in(1), out());
}

void PrimitiveCall::operator()(const primitive::EdgeDistance&) const { instance.surroundings_->edge_distances(out()); }

void PrimitiveCall::operator()(const primitive::TerrainDensity&) const {
  instance.surroundings_->terrain_density(lanes, in(0), in(1), in(2), out());
}

Mask PrimitiveCall::operator()(const primitive::BlockTest& test) const { return test_blocks(instance, test, lanes); }

Mask PrimitiveCall::operator()(const primitive::AllAround& around) const {
  return test_all_around(instance, around, lanes);
}

void PrimitiveCall::operator()(const primitive::Call& call) const {
  for (Index i = 0; i < site.operands.size(); ++i) instance.argument(call.kernel, i) = in(i);
  instance.run(call.kernel, lanes);
  out() = instance.numbers(call.kernel);
}

Mask PrimitiveCall::operator()(const primitive::LatticeProbe& probe) const {
  return instance.lattices_[probe.cache].probe(in(0)[std::countr_zero(lanes)], lanes);
}

void PrimitiveCall::operator()(const primitive::LatticeFill& fill) const {
  out() = instance.lattices_[fill.cache].fill(in(0), lanes);
}

}  // namespace wgc
