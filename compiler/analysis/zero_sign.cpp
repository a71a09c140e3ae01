#include "compiler/analysis/zero_sign.h"

#include <set>

#include "runtime/overloaded.h"

namespace wgc::compiler {
namespace {

using ir::Op;

// What becomes of the sign of a zero operand.
enum class Fate : std::uint8_t { Lost, PassedOn, Amplified };

Fate fate_in(const Primitive& primitive) {
  return match(
      primitive, [](const primitive::Power& power) { return power.exponent < 0 ? Fate::Amplified : Fate::PassedOn; },
      [](const primitive::Draw& draw) {
        return draw.hash == primitive::PositionHash::Floats ? Fate::Amplified : Fate::Lost;
      },
      [](const primitive::Call&) { return Fate::Amplified; }, [](const auto&) { return Fate::PassedOn; });
}

Fate fate_of(const ir::Unit& unit, Ranges& ranges, const ir::Node& node, std::size_t position) {
  if (node.op == Op::Primitive) return fate_in(unit.tables.primitives[node.detail]);
  if (node.type == ir::Type::Truth || node.op == Op::Abs) return Fate::Lost;
  if (node.op == Op::Div && position == 1) return Fate::Amplified;
  if (node.op == Op::Add) {
    // Only -0 + -0 is -0.
    const ir::Value other = node.operands[1 - position];
    const bool plus_zero = unit[other].op == Op::Constant && !std::signbit(unit[other].constant);
    if (plus_zero || !ranges[other].holds(0)) return Fate::Lost;
  }
  return Fate::PassedOn;
}

}  // namespace

std::vector<bool> zero_sign_shows(const ir::Unit& unit, Ranges& ranges) {
  std::vector<bool> shows(unit.nodes.size());
  for (const ir::Kernel& kernel : unit.kernels) {
    for (const ir::Value result : kernel.results) shows[result] = true;
  }

  // The samples of one function stand in for one another, so what holds for one must hold for all.
  std::set<Index> strict_samples;
  for (bool again = true; again;) {
    again = false;
    for (ir::Value value = size_of(unit.nodes); value-- > 0;) {
      const ir::Node& node = unit[value];
      if (node.op == Op::Sample || node.op == Op::LatticeCache) {
        if (shows[value]) again |= strict_samples.insert(node.detail).second;
        shows[value] = strict_samples.contains(node.detail);
      }
      for (std::size_t i = 0; i < node.operands.size(); ++i) {
        const Fate fate = fate_of(unit, ranges, node, i);
        if (fate == Fate::Amplified || (fate == Fate::PassedOn && shows[value])) shows[node.operands[i]] = true;
      }
    }
  }
  return shows;
}

}  // namespace wgc::compiler
