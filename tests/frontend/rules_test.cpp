// How files become one graph. A rule is shown by a graph that must give the same IR as a plainer one.
#include "frontend/limits.h"
#include "scratch_packs.h"

namespace wgc::frontend {
namespace {

using Catch::Contains;

// `keys` are JSON members.
std::string node(std::string_view type, const std::vector<std::string>& inputs = {}, std::string_view keys = "") {
  return fmt::format(R"({{"Type": "{}", "Inputs": [{}]{}{}}})", type, fmt::join(inputs, ", "), keys.empty() ? "" : ", ",
                     keys);
}
std::string constant(double value) { return node("Constant", {}, fmt::format(R"("Value": {})", value)); }
std::string imported(std::string_view name) { return node("Imported", {}, fmt::format(R"("Name": "{}")", name)); }
std::string exported(std::string_view name, const std::string& input, bool single_instance = false) {
  return node("Exported", {input}, fmt::format(R"("ExportAs": "{}", "SingleInstance": {})", name, single_instance));
}
std::string pipeline(const std::vector<std::string>& stages, const std::vector<std::string>& inputs) {
  return node("Pipeline", inputs, fmt::format(R"("Pipeline": [{}])", fmt::join(stages, ", ")));
}
std::string x() { return node("XValue"); }
std::string z() { return node("ZValue"); }

std::string plain_ir(std::string_view graph) { return ir_of(ScratchPacks().field(graph)); }

constexpr std::string_view skip = R"("Skip": true)";
constexpr std::string_view world_of_land = R"({"Type": "NoiseRange", "DefaultBiome": "Land"})";

TEST_CASE("graphs that mean the same as plainer ones") {
  struct Row {
    std::string graph, meaning, diagnostics;
  };
  for (const Row& row : std::vector<Row>{
           {node("Abs", {x()}, skip), constant(0), ""},
           {node("Sum", {x(), node("YValue", {}, skip), z()}), node("Sum", {x(), z()}), ""},
           {node("Cache", {x()}, skip), x(), "warning ignored-skip"},
           {node("Abs"), constant(0), ""},
           {node("Abs", {x(), node("Cache")}), node("Abs", {x()}), ""},  // a fault that nothing reads
           {exported("A", x()), x(), ""},
           {imported("Nothing"), constant(0), "warning undefined-name"},
           {pipeline({}, {x()}), x(), ""},
           {pipeline({node("Sum"), node("Abs")}, {x(), z()}), node("Abs", {node("Sum", {x(), z()})}), ""},
           {pipeline({node("Abs", {z()})}, {x()}), node("Abs", {x()}), ""},
           {pipeline({node("Abs"), constant(3)}, {x()}), constant(3), ""},
           {R"({"Type": "Constant", "Value": 1, "Value": 2})", constant(2), "warning repeated-key"},
           {R"({"Type": "Constant", "value": 1})", constant(0), "warning unknown-key"},
           {R"({"$Comment": [1], "Value": 1, "Type": "Constant"})", constant(1), ""},
           {R"({"Type": "SimplexNoise2D", "Octaves": 2.0})", R"({"Type": "SimplexNoise2D", "Octaves": 2})",
            "warning not-an-integer"},
           {R"({"Type": "SimplexNoise2D", "Octaves": "2"})", R"({"Type": "SimplexNoise2D", "Octaves": 2})",
            "warning not-an-integer"},
           {R"({"Type": "SimplexNoise2D", "Octaves": 4294967298})", R"({"Type": "SimplexNoise2D", "Octaves": 2})",
            "warning integer-wraps"},
       }) {
    CAPTURE(row.graph);
    const Loaded loaded = ScratchPacks().field(row.graph);
    CHECK(ir_of(loaded) == plain_ir(row.meaning));
    CHECK(summary(loaded.diagnostics) == row.diagnostics);
  }
}

TEST_CASE("an error points at its cause") {
  // A ^ marks the place.
  for (auto [graph, code] : std::vector<std::pair<std::string, std::string>>{
           {"^[]", "wrong-kind"},
           {R"(^{"Value": 1})", "missing-type"},
           {R"({"Type": ^"constant"})", "unknown-type"},
           {R"({"Type": "Constant", "Value": ^"one"})", "wrong-kind"},
           {R"({"Type": "Sum", "Inputs": [^null]})", "wrong-kind"},
           {R"({"Type": "SimplexNoise2D", "Scale": ^0})", "bad-value"},
           {R"({"Type": "SimplexNoise2D", "Octaves": ^1.5})", "bad-value"},
           {R"({"Type": "SimplexNoise2D", "Octaves": ^257})", "limit"},
           {R"({"Type": "CellNoise2D", "CellType": ^"Near"})", "bad-value"},
           {R"({"Type": "Sum", "Inputs": [{"Type": "XValue", ^"Tags": {}}]})", "inner-tags"},
           {R"({"Type": "Switch", "SwitchCases": [^{}]})", "missing-key"},
           {R"({"Type": "XValue", "Parent": ^"Nothing"})", "bad-parent"},
           {R"({"Type": "Abs", "ExportAs": "A", "Inputs": [{"Type": "Imported", "Name": ^"A"}]})", "import-cycle"},
           {"^" + node("Cache"), "missing-input"},
           {"^" + pipeline({}, {}), "empty-pipeline"},
           {pipeline({"^" + node("Abs")}, {}), "pipeline-stage"},
           {pipeline({"^" + exported("A", node("Abs"), true)}, {x()}), "pipeline-stage"},
       }) {
    CAPTURE(graph);
    const std::size_t place = graph.find('^');
    const Loaded loaded = ScratchPacks().field(graph.erase(place, 1));
    CHECK_FALSE(loaded.world.has_value());
    REQUIRE(summary(loaded.diagnostics) == "error " + code);
    CHECK(loaded.diagnostics[0].where.column == static_cast<int>(place) + 1);
  }
}

TEST_CASE("the last export of a name wins: by pack, then folder, then path") {
  ScratchPacks packs;
  const auto winner = [&] { return ir_of(packs.field(imported("A"))); };
  packs.add("Density/B", exported("A", constant(1)));
  packs.add("Density/A", exported("A", constant(2)));
  CHECK(winner() == plain_ir(constant(1)));
  packs.add("Biomes/A", fmt::format(R"({{"FloatingFunctionNodes": [{}]}})", exported("A", constant(3))));
  CHECK(winner() == plain_ir(constant(3)));
  packs.add("Density/C", exported("A", constant(4)), "mod");
  CHECK(winner() == plain_ir(constant(4)));
}

TEST_CASE("each family has export names of its own") {
  ScratchPacks packs;
  packs.add("Biomes/Land", R"({"MaterialProvider": {"Type": "Constant", "ExportAs": "A"}})");
  CHECK(summary(packs.field(imported("A")).diagnostics) == "warning undefined-name");
}

TEST_CASE("all SingleInstance nodes of a name become the first that is built") {
  const auto both = [](bool single) { return node("Min", {exported("A", x(), single), exported("A", z(), single)}); };
  CHECK(plain_ir(both(true)) == plain_ir(node("Min", {x(), x()})));
  CHECK(plain_ir(both(false)) == plain_ir(node("Min", {x(), z()})));
}

TEST_CASE("a Parent gives a missing Type, but not its values") {
  ScratchPacks packs;
  packs.add("Density/Z", constant(5));
  packs.add("Density/Child", R"({"Parent": "z", "ExportAs": "Child"})");
  packs.add("Density/Z", R"({"Parent": "super", "ExportAs": "Patch", "Value": 7})", "mod");
  CHECK(ir_of(packs.field(imported("Child"))) == plain_ir(constant(0)));
  CHECK(ir_of(packs.field(imported("Patch"))) == plain_ir(constant(7)));
}

TEST_CASE("parents in a circle are an error") {
  ScratchPacks packs;
  packs.add("Biomes/Land", R"({"Parent": "Sea"})");
  packs.add("Biomes/Sea", R"({"Parent": "Land"})");
  CHECK(summary(packs.world(world_of_land).diagnostics) ==
        "error bad-parent, warning bad-parent, error rejected-biome");
}

TEST_CASE("an error behind imports comes with their chain") {
  ScratchPacks packs;
  packs.add("Density/Inner", exported("Inner", node("Cache")));
  packs.add("Density/Outer", exported("Outer", imported("Inner")));
  CHECK_THAT(messages(packs.field(imported("Outer"))),
             Catch::Matches(R"([^]*Inner\.json:1:33: error[^]*Outer\.json:1:76: note[^]*graph\.json:1:44: note[^]*)"));
}

TEST_CASE("a broken file is a warning until it is needed") {
  for (const auto& [broken, code] : std::vector<std::pair<std::string, std::string>>{
           {exported("A", node("Nothing")), "unknown-type"},
           {R"({"Type": "XValue" "ExportAs": "A"})", "syntax"},
       }) {
    ScratchPacks packs;
    packs.add("Density/Broken", broken);
    const Loaded unaffected = packs.field(x());
    CHECK(ir_of(unaffected) == plain_ir(x()));
    REQUIRE(summary(unaffected.diagnostics) == "warning " + code);
    CHECK_FALSE(unaffected.diagnostics[0].needed);

    const Loaded importer = packs.field(imported("A"));
    CHECK_FALSE(importer.world.has_value());
    CHECK(summary(importer.diagnostics) == fmt::format("error {}, error rejected-import", code));
  }
}

TEST_CASE("a broken replacement hides a biome, but not a world structure") {
  ScratchPacks packs;
  packs.add("Biomes/Land", "{}");
  packs.add("WorldStructures/Main", world_of_land);
  packs.add("WorldStructures/Main", "{", "mod");
  CHECK(summary(packs.world_by_id("Main").diagnostics) == "warning syntax, warning world-not-replaced");
  CHECK(packs.world_by_id("Main").world.has_value());
  packs.add("Biomes/LAND", "{", "mod");
  CHECK_THAT(summary(packs.world_by_id("Main").diagnostics), Contains("error rejected-biome"));
}

TEST_CASE("every name that reaches a host is a C string in UTF-8") {
  const ScratchPacks packs;
  for (const std::string_view name : {R"("a\u0000b")", R"("\ud800")"}) {
    for (const std::string& provider : {
             fmt::format(R"("MaterialProvider": {{"Type": "Constant", "Material": {{"Solid": {}}}}})", name),
             fmt::format(R"("MaterialProvider": {{"Type": "Constant", "Material": {{"Fluid": {}}}}})", name),
             fmt::format(R"("EnvironmentProvider": {{"Type": "Constant", "Environment": {}}})", name),
         }) {
      CAPTURE(provider);
      const Loaded loaded = packs.world(R"({"Type": "NoiseRange", "DefaultBiome": {)" + provider + "}}");
      CHECK(summary(loaded.diagnostics) == "error bad-value");
    }
  }
}

TEST_CASE("an id is UTF-8 even where the file's name is not") {
  ScratchPacks packs;
  packs.add("Biomes/Caf\xE9", "{}");
  CHECK_THAT(ir_of(packs.world(R"({"Type": "NoiseRange", "DefaultBiome": "Caf\ufffd"})")), Contains("Caf\uFFFD"));
}

TEST_CASE("a link in a pack is not followed") {
  ScratchPacks packs;
  const std::filesystem::path file = packs.add("Biomes/Sea", "{}");
  std::filesystem::create_symlink(file, file.parent_path() / "Land.json");
  CHECK(summary(packs.world(world_of_land).diagnostics) == "warning link, error missing-biome");
}

void check_exceeds(const Loaded& loaded, const std::string& message) {
  CHECK_FALSE(loaded.world.has_value());
  CHECK_THAT(summary(loaded.diagnostics), Contains("error limit"));
  CHECK_THAT(messages(loaded), Contains(message));
}

TEST_CASE("a graph may be as deep as the limit") {
  const auto load = [](std::size_t depth) {
    return ScratchPacks().field(pipeline(std::vector(depth - 1, node("Inverter")), {x()}));
  };
  CHECK(load(limit::graph_depth).world.has_value());
  check_exceeds(load(limit::graph_depth + 1), "nested deeper");
}

TEST_CASE("a long chain of imports ends at the limit") {
  std::vector<std::string> links;
  links.reserve(limit::graph_depth);
  for (std::size_t i = 0; i < limit::graph_depth; ++i) {
    links.push_back(exported(std::to_string(i), imported(std::to_string(i + 1))));
  }
  check_exceeds(ScratchPacks().field(node("Sum", links)), "nested deeper");
}

TEST_CASE("a small file cannot ask for a graph without end") {
  // Each level reads the one below at two different places.
  std::vector levels{exported("0", x())};
  for (int i = 1; i <= 40; ++i) {
    const std::string below = imported(std::to_string(i - 1));
    levels.push_back(exported(std::to_string(i), node("Sum", {below, node("Scale", {below}, R"("ScaleX": 3)"),
                                                              node("Slider", {below}, R"("SlideX": 1)")})));
  }
  check_exceeds(ScratchPacks().field(node("Sum", levels)), "more operations");
}

TEST_CASE("a file that is too large is not read") {
  ScratchPacks packs;
  std::filesystem::resize_file(packs.add("Biomes/Land", "{}"), limit::file_bytes + 1);
  check_exceeds(packs.world(world_of_land), "32 MiB");
}

TEST_CASE("a search for positions must end, and soon") {
  check_exceeds(ScratchPacks().world(R"({"Type": "NoiseRange", "DefaultBiome": {},
                                         "SpawnPositions": {"Type": "Mesh2D", "PointGenerator": {"Type": "Mesh"}}})"),
                "would never end");
  check_exceeds(
      ScratchPacks().field(R"({"Type": "PositionsCellNoise", "MaxDistance": 1e6, "ReturnType": {"Type": "Distance"},
                                         "Positions": {"Type": "Mesh3D", "PointGenerator": {"Type": "Mesh"}}})"),
      "may visit");
}

}  // namespace
}  // namespace wgc::frontend
