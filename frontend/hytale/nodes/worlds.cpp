// The outermost objects, which world.cpp and biome.cpp read, and the small ones that several families share.
#include "frontend/decoration/decoration.h"
#include "frontend/hytale/map_node.h"
#include "frontend/hytale/nodes/families.h"

namespace wgc::frontend::hytale {
namespace {

const Family& frameworks() {
  static const Family family(
      "framework", "Named values that every graph of a world can use.", {},
      {
          {"DecimalConstants",
           "Named numbers, mostly heights.",
           {list("Entries",
                 record("named number", "A number and its name.",
                        {text("Name", "", "the name"), number("Value", 0, "the number")}),
                 "the last of a name wins")}},

          {"Positions",
           "Named position providers.",
           {list("Entries",
                 record("named positions", "A position provider and its name.",
                        {text("Name", "", "the name"), child("Positions", position_providers, "the provider")}),
                 "the last of a name wins")}},
      });
  return family;
}

const Family& terrains() {
  static const Family family(
      "terrain", "The shape of a biome's land.", {},
      {{"DAOTerrain", "Solid where a density is above 0.", {child("Density", densities, "that density")}}});
  return family;
}

std::vector<Key> structure_keys(std::vector<Key> keys) {
  keys.insert(
      keys.end(),
      {child_or_id("DefaultBiome", biomes, "where no entry of Biomes fits: its id, or the biome itself").required(),
       integer("DefaultTransitionDistance", 32, "the width over which terrains blend", positive),
       integer("MaxBiomeEdgeDistance", 0, "how far DistanceToBiomeEdge looks", not_negative),
       list("Framework", frameworks, "of each Type, the last counts"),
       child("SpawnPositions", position_providers, "where players appear"), ores_key(), population_key(),
       obsolete("ContentFields", "its heights are not defined, and belong in a DecimalConstants framework")});
  return keys;
}

}  // namespace

std::vector<Key> named_map_keys(std::vector<Key> own, Word region_help) {
  static const FamilyRef region =
      record("region biome", "The biome of one region of the map.",
             {text("Name", "", "the region's name"), child_or_id("Biome", biomes, "its id, or the biome itself")});
  own.push_back(list("Biomes", region, region_help));
  return structure_keys(std::move(own));
}

const Family& world_structures() {
  static const Family family("world structure", "Which biome lies where.", {},
                             {{"NoiseRange", "Chooses each column's biome by the value of a density at y = 0.",
                               structure_keys({
                                   child("Density", densities, "that density"),
                                   list("Biomes",
                                        record("biome range", "A biome for one range of values.",
                                               {child_or_id("Biome", biomes, "its id, or the biome itself"),
                                                number("Min", -1, "included"), number("Max", 1, "included")}),
                                        "the first range that fits decides"),
                               })},
                              masks_structure(),
                              placements_structure()});
  return family;
}

// The order of the keys is that in which the game builds them.
const Family& biomes() {
  static const Family family(
      {"biome",
       "The terrain, materials and decoration of one kind of land.",
       {text("Name", "DefaultName", "has no effect; a biome's id is the name of its file"),
        child("MaterialProvider", material_providers, "the block at each position, solid or not"),
        child("Terrain", terrains, "what is solid"),
        child("EnvironmentProvider", environment_providers, "the environment at each position"),
        child("TintProvider", tint_providers, "the colour of each column"),
        list("Props", prop_fields, "what is placed on the terrain"),
        list("FloatingFunctionNodes", densities, "densities that are there only to be exported").never_built()}});
  return family;
}

const Family& settings() {
  constexpr Check count_or_automatic{.wanted = "-1 or more", .low = -1};
  static const Family family({"settings file",
                              "How the game schedules its work, which changes no block.",
                              {integer("CustomConcurrency", -1, "has no effect", count_or_automatic),
                               number("BufferCapacityFactor", 0.3, "has no effect", not_negative),
                               number("TargetViewDistance", 512, "has no effect", not_negative),
                               number("TargetPlayerCount", 3, "has no effect", not_negative),
                               integer("StatsCheckpoints", 0, "has no effect").many()}});
  return family;
}

const Family& ranges() {
  static const Family family({"range",
                              "The numbers from one up to another.",
                              {number("MinInclusive", 0, "included"), number("MaxExclusive", 0, "excluded")}});
  return family;
}

const Family& integer_bounds() {
  static const Family family(
      {"integer bounds",
       "The cells between two corners; on each axis the larger is excluded.",
       {integer_vector("PointA", {}, "one corner"), integer_vector("PointB", {}, "the opposite one")}});
  return family;
}

const Family& rotations() {
  const auto turns = [](Word name, Word help) {
    return choice(name, {"None", "Ninety", "OneEighty", "TwoSeventy"}, help);
  };
  static const Family family({"rotation",
                              "Quarter turns: pitch first, then yaw, then roll.",
                              {turns("Yaw", "about y"), turns("Pitch", "about x"), turns("Roll", "about z")}});
  return family;
}

const Family& intervals() {
  static const Family family({"interval",
                              "The numbers from one up to another.",
                              {number("Min", 0, "included"), number("Max", 0, "excluded")}});
  return family;
}

}  // namespace wgc::frontend::hytale
