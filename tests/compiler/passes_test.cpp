// Each pass by itself, as a formula before and the text after.
#include <sstream>

#include <catch2/catch.hpp>

#include "compiler/compiler.h"
#include "ir/builder.h"
#include "ir/print.h"

namespace wgc::compiler {
namespace {

using ir::Expr;

struct Voxel {
  Expr flat() const { return x.builder->call(primitive::Simplex{"A", {}, 2}, {x, z}); }
  Expr noise(Expr height) const { return x.builder->call(primitive::Simplex{"A", {}, 3}, {x, height, z}); }
  Expr noise() const { return noise(y); }

  Expr x, y, z;
};

// The nodes and the kernels, without the tables.
std::string after(std::string_view pass, Expr (*formula)(const Voxel&)) {
  ir::World world;
  ir::Builder builder(world.units.emplace_back());
  const Expr result = formula({builder.input(ir::Input::X), builder.input(ir::Input::Y), builder.input(ir::Input::Z)});
  builder.add(ir::Kernel{"k", ir::Kernel::Domain::Tile, {result.value}, ir::Summary::Bounds});
  PassOptions options;
  for (const PassInfo& each : pass_list()) {
    if (each.name != pass && each.name != "number" && each.name != "fold") options.disabled.emplace(each.name);
  }
  optimise(world, options);
  std::string text;
  std::istringstream lines(to_text(world.units[0]));
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("  %")) text += line.substr(2) + "; ";
    if (line.starts_with("  tile")) text += "gives" + line.substr(line.find('=') + 1) + ". ";
  }
  return text;
}

#define AFTER(pass, formula) after(pass, [](const Voxel& v) { return formula; })

TEST_CASE("number computes equal values once") {
  CHECK(AFTER("number", (v.x + v.y) * (v.y + v.x)) == "%0 = add x, y; %1 = mul %0, %0; gives %1. ");
}

TEST_CASE("fold applies only the identities that hold to the bit") {
  CHECK(AFTER("fold", v.x * (v.x.number(3) - 2) + -0.0) == "gives x. ");
  CHECK(AFTER("fold", v.x + 0.0) == "%0 = add x, 0; gives %0. ");
  CHECK(AFTER("fold", v.x / 4) == "%0 = mul x, 0.25; gives %0. ");
  CHECK(AFTER("fold", v.x / 3) == "%0 = div x, 3; gives %0. ");
}

TEST_CASE("ranges removes what cannot happen, and keeps what NaN could reach") {
  CHECK(AFTER("ranges", clamp(v.flat(), -2, 2)) == "%0 = simplex#0 x, z; gives %0. ");
  CHECK(AFTER("ranges", select(v.y < 400, v.x, v.z)) == "gives x. ");
  CHECK(AFTER("ranges", abs(v.x / v.z) >= 0) == "%0 = div x, z; %1 = abs %0; %2 = less_equal 0, %1; gives %2. ");
}

TEST_CASE("zeros drops a zero term only where its sign cannot show") {
  CHECK(AFTER("zeros", v.y + v.x * 0 < 5) == "%0 = less y, 5; gives %0. ");
  CHECK(AFTER("zeros", 1 / (v.x + 0.0) < 5) == "%0 = add x, 0; %1 = div 1, %0; %2 = less %1, 5; gives %2. ");
}

TEST_CASE("reorder puts the cheap condition first") {
  CHECK_THAT(AFTER("reorder",
                   [&] {
                     const Expr costly = v.noise() < 0;
                     return costly && v.y < 5;
                   }()),
             Catch::Contains("%2 = less y, 5; %3 = and %2, %1"));
}

TEST_CASE("summaries bound a span without its noise") {
  CHECK_THAT(AFTER("summaries", v.noise() - v.y), Catch::Contains("span_least y") && Catch::Contains("summary #1"));
}

TEST_CASE("split compares each side of a minimum") {
  CHECK_THAT(AFTER("split", lesser(v.noise(), v.y) > 0), Catch::Contains("and") && !Catch::Contains("lesser"));
}

TEST_CASE("prune asks the bounds before the noise") {
  CHECK_THAT(AFTER("prune", v.noise() > v.y - 100), Catch::Contains("= or"));
}

TEST_CASE("inline spells out a square") {
  CHECK_THAT(AFTER("inline", v.x.builder->call(primitive::Power{2}, {v.x})), !Catch::Contains("power"));
}

TEST_CASE("hoist caches by column and by layer") {
  CHECK(AFTER("hoist",
              [&] {
                const Expr height = v.flat();
                return height - v.y * 3;
              }()) ==
        "%0 = simplex#0 x, z; %1 = mul y, 3; %2 = column_cache %0; %3 = layer_cache %1; %4 = sub %2, %3; gives %4. ");
}

TEST_CASE("ysampled remembers a costly sample and forgets a cheap one") {
  CHECK_THAT(AFTER("ysampled", v.y.apply(ir::Op::Sample, v.noise())), Catch::Contains("lattice_cache"));
  CHECK(AFTER("ysampled", v.y.apply(ir::Op::Sample, v.x)) == "gives x. ");
}

TEST_CASE("guards shield a costly branch") {
  CHECK_THAT(AFTER("guards", select(v.x < 0, v.noise(), 1)), Catch::Contains("when"));
  CHECK_THAT(AFTER("guards", select(v.x < 0, v.z, 1)), !Catch::Contains("when"));
}

}  // namespace
}  // namespace wgc::compiler
