// The blocks of Minecraft Beta 1.7.3 that population knows.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace wgc::beta {

enum class Body : std::uint8_t { None, Water, Liquid, Partial, Full };

// name, text, body, opacity. The last two stand for a world's blocks that are none of Beta's.
#define WGC_BETA_KINDS(X)                             \
  X(Air, "air", None, 0)                              \
  X(Stone, "stone", Full, 255)                        \
  X(Grass, "grass_block", Full, 255)                  \
  X(Dirt, "dirt", Full, 255)                          \
  X(Cobblestone, "cobblestone", Full, 255)            \
  X(Bedrock, "bedrock", Full, 255)                    \
  X(Sand, "sand", Full, 255)                          \
  X(Gravel, "gravel", Full, 255)                      \
  X(GoldOre, "gold_ore", Full, 255)                   \
  X(IronOre, "iron_ore", Full, 255)                   \
  X(CoalOre, "coal_ore", Full, 255)                   \
  X(Log, "log", Full, 255)                            \
  X(LapisOre, "lapis_ore", Full, 255)                 \
  X(Sandstone, "sandstone", Full, 255)                \
  X(MossyCobblestone, "mossy_cobblestone", Full, 255) \
  X(Obsidian, "obsidian", Full, 255)                  \
  X(Chest, "chest", Full, 255)                        \
  X(DiamondOre, "diamond_ore", Full, 255)             \
  X(RedstoneOre, "redstone_ore", Full, 255)           \
  X(Clay, "clay", Full, 255)                          \
  X(Pumpkin, "pumpkin", Full, 255)                    \
  X(Leaves, "leaves", Full, 1)                        \
  X(Ice, "ice", Partial, 3)                           \
  X(Farmland, "farmland", Partial, 255)               \
  X(Spawner, "spawner", Partial, 0)                   \
  X(Cactus, "cactus", Partial, 0)                     \
  X(FlowingWater, "flowing_water", Water, 3)          \
  X(Water, "water", Water, 3)                         \
  X(FlowingLava, "flowing_lava", Liquid, 255)         \
  X(Lava, "lava", Liquid, 255)                        \
  X(TallGrass, "tall_grass", None, 0)                 \
  X(DeadBush, "dead_bush", None, 0)                   \
  X(Dandelion, "dandelion", None, 0)                  \
  X(Rose, "rose", None, 0)                            \
  X(BrownMushroom, "brown_mushroom", None, 0)         \
  X(RedMushroom, "red_mushroom", None, 0)             \
  X(SnowLayer, "snow_layer", None, 0)                 \
  X(Reeds, "reeds", None, 0)                          \
  X(OtherSolid, "other_solid", Full, 255)             \
  X(OtherFluid, "other_fluid", Liquid, 3)

enum class Kind : std::uint8_t {
#define WGC_KIND_NAME(name, ...) name,
  WGC_BETA_KINDS(WGC_KIND_NAME)
#undef WGC_KIND_NAME
};

struct KindInfo {
  std::string_view name;
  Body body;
  int opacity;
};

inline constexpr std::array kinds{
#define WGC_KIND_INFO(name, text, body, opacity) KindInfo{text, Body::body, opacity},
    WGC_BETA_KINDS(WGC_KIND_INFO)
#undef WGC_KIND_INFO
};

constexpr const KindInfo& info(Kind kind) { return kinds[static_cast<std::size_t>(kind)]; }
constexpr bool is_solid(Kind kind) { return info(kind).body >= Body::Partial; }
constexpr bool is_full(Kind kind) { return info(kind).body == Body::Full; }
constexpr bool is_watery(Kind kind) { return info(kind).body == Body::Water; }
constexpr bool is_liquid(Kind kind) { return is_watery(kind) || info(kind).body == Body::Liquid; }
constexpr bool is_soil(Kind kind) { return kind == Kind::Grass || kind == Kind::Dirt; }
constexpr bool is_open(Kind kind) { return kind == Kind::Air || kind == Kind::Leaves; }

struct Block {
  static constexpr std::size_t code_count = 16 * kinds.size();

  static constexpr Block of_code(std::size_t code) {
    return {static_cast<Kind>(code / 16), static_cast<std::uint8_t>(code % 16)};
  }
  constexpr std::uint16_t code() const { return static_cast<std::uint16_t>(16 * static_cast<int>(kind) + metadata); }

  // The kind, and then `@` and the metadata unless that is 0.
  std::string name() const {
    return std::string(info(kind).name) + (metadata == 0 ? "" : "@" + std::to_string(metadata));
  }
  static std::optional<Block> named(std::string_view name) {
    for (std::size_t code = 0; code < code_count; ++code) {
      if (name.starts_with(kinds[code / 16].name) && of_code(code).name() == name) return of_code(code);
    }
    return std::nullopt;
  }

  Kind kind = Kind::Air;
  std::uint8_t metadata = 0;
};

enum class Biome : std::uint8_t {
  Rainforest,
  Swampland,
  SeasonalForest,
  Forest,
  Savanna,
  Shrubland,
  Taiga,
  Desert,
  Plains,
  IceDesert,
  Tundra
};

inline constexpr std::array<std::string_view, 11> biome_names{"Rainforest", "Swampland",  "Seasonal Forest", "Forest",
                                                              "Savanna",    "Shrubland",  "Taiga",           "Desert",
                                                              "Plains",     "Ice Desert", "Tundra"};

}  // namespace wgc::beta
