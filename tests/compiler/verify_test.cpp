#include "ir/verify.h"

#include <catch2/catch.hpp>

#include "ir/builder.h"

namespace wgc::ir {
namespace {

TEST_CASE("the verifier names the broken rule") {
  Unit unit;
  Builder builder(unit);
  const Expr x = builder.input(Input::X);
  const Expr sum = x + builder.input(Input::Y);
  builder.add(Kernel{"k", Kernel::Domain::Tile, {sum.value}});
  REQUIRE_NOTHROW(verify(unit));
  const auto breaks = [&](const std::string& rule) { CHECK_THROWS_WITH(verify(unit), Catch::Contains(rule)); };

  SECTION("order") {
    unit.nodes[sum.value].operands[0] = sum.value;
    breaks("comes after its user");
  }
  SECTION("types") {
    x.apply(Op::And, x);
    breaks("wrong type");
  }
  SECTION("caches") {
    sum.apply(Op::ColumnCache);
    breaks("more than a column's value");
  }
  SECTION("guards") {
    const Expr guarded = (x < 0).apply(Op::When, sum);
    guarded.apply(Op::Add, guarded);
    breaks("shares a `when`");
  }
  SECTION("domains") {
    unit.kernels[0].domain = Kernel::Domain::Points;
    breaks("other kind of kernel");
  }
  SECTION("tables") {
    builder.add(provider::Filter{0, 0});
    breaks("it needs a point kernel");
  }
}

}  // namespace
}  // namespace wgc::ir
