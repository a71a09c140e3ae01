#include "frontend/classic/config.h"

#include <fmt/format.h>

#include "frontend/decoration/decoration.h"
#include "frontend/hytale/nodes/families.h"

namespace wgc::frontend::hytale {
namespace {

constexpr Check height{.wanted = "from 0 to 320", .low = 0, .high = world_height};
constexpr Check stack_height{.wanted = "from 1 to 64", .low = 1, .high = 64};

Key noise(Word name, int octaves, double scale, Word help) {
  return child(name,
               record(name == "HeightNoise" ? "height noise" : "biome noise",
                      "Simplex noise, each octave twice as fine as the last.",
                      {integer("Octaves", octaves, "how many layers are added", positive),
                       number("Persistence", 0.5, "how strong each is, compared with the last", positive),
                       number("Scale", scale, "the frequency of the first, per block", positive)},
                      strict),
               help);
}

Key detail_noise() {
  return child("DetailNoise",
               record("detail noise", "One octave of simplex noise.",
                      {number("Strength", 0.3, "compared with HeightNoise", not_negative),
                       number("Scale", 0.1, "its frequency, per block", positive)},
                      strict),
               "the bumps on the hills");
}

FamilyRef features() {
  return record(
      "surface feature", "A stack of blocks that stands on some columns.",
      {text("Block", "", "the block's name").required(), number("Density", 0.1, "the chance for each column", fraction),
       integer("Height", 1, "in blocks", stack_height)},
      strict);
}

std::optional<Problem> check_biome(const Node& n) {
  if (n.number("Min") <= n.number("Max")) return std::nullopt;
  return Problem{
      "Min", fmt::format("the range is reversed: Min is {}, above Max, which is {}", n.number("Min"), n.number("Max"))};
}

FamilyRef classic_biomes() {
  return record(
      "classic biome", "The blocks of one kind of land.",
      {text("Name", "plains", "its id"), number("Min", -1, "of BiomeNoise, included"), number("Max", 1, "included"),
       text("Stone", "stone", "below the top four blocks"), text("Subsurface", "dirt", "the three under the top one"),
       text("Surface", "grass", "the top block"), colour("Tint", 0x5B9E28, "its colour"),
       list("Features", features(), "the first whose chance comes true stands on a dry column")},
      {.on_load = check_biome, .is_strict = true});
}

}  // namespace

const Family& classic_configs() {
  static const Family family(
      {"classic config",
       "A chunk_config.yaml.",
       {child("ChunkGeneration",
              record("ChunkGeneration", "A world that is a height map.",
                     {noise("HeightNoise", 6, 0.01, "the hills"), detail_noise(),
                      integer("SeaLevel", 64, "water stands below this height", height),
                      integer("BedrockLayers", 5, "the thickness of the floor", height),
                      noise("BiomeNoise", 2, 0.004, "chooses the biome"),
                      list("Biomes", classic_biomes(), "the first whose range fits, or else the first"),
                      child("Caves", densities, "blocks other than bedrock are removed where it is above 0"),
                      ores_key(), population_key()},
                     strict),
              "all settings")
            .required()},
       {},
       strict});
  return family;
}

}  // namespace wgc::frontend::hytale
