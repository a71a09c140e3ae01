// A compiled world, apart from its code and its seed.
#pragma once

#include <string>
#include <vector>

#include "runtime/program/layout.h"
#include "runtime/program/primitives.h"
#include "runtime/program/props.h"
#include "runtime/program/providers.h"

namespace wgc {

using BiomeId = std::uint16_t;

// What the kernels of a unit refer to by index.
struct UnitTables {
  std::vector<Primitive> primitives;
  std::vector<Provider> providers;
  // Kernels name a material or an environment by its place here. So the code of a unit does not change when another
  // unit adds a name.
  std::vector<std::uint16_t> symbols;
  PropTables props;
};

// Kernels that share values and are compiled together: those of one biome, say.
struct Unit {
  UnitTables tables;
  Layout layout;
};

// A kernel or a provider.
struct UnitMember {
  Index unit = none;
  Index index = none;
};

// All but the last are tile kernels.
struct Biome {
  std::string name;
  Index unit = none;
  Index density = none;
  Index solid = none;  // whether the density, as f32, is positive
  Index material = none;
  Index environment = none;
  Index tint = none;
  bool reads_density = false;      // its materials see more of the density than the sign
  Index density_at_points = none;  // only where some biome does
};

struct NamedField {
  std::string name;
  UnitMember kernel;  // of (x, y, z)
};

// The props of one Runtime. Each biome that has any has a unit for them, so no kernel is entered again when a scan
// makes a patch of the stage before.
struct PropStage {
  struct Share {
    BiomeId biome = 0;
    Index unit = none;
  };

  std::int32_t runtime = 0;
  std::int32_t reach = 0;  // of its window
  std::vector<Share> shares;
};

// How to make the atlas for a seed. The details are bytes, so that only maps/ and its frontends need to know them.
struct MapPlan {
  enum class Kind : std::uint8_t { Climates, Image, Layout };

  Kind kind = Kind::Climates;
  Index unit = none;  // none without an atlas
  std::string details;
};

// The parts of a world and how they fit together.
struct WorldModel {
  std::string name;
  std::vector<Material> materials;
  std::vector<std::string> environments;
  std::vector<Biome> biomes;
  UnitMember biome_map;  // a tile kernel that gives a biome's index
  std::int32_t blend_radius = 0;
  std::int32_t search_radius = 0;  // for the distance to another biome; at least the blend radius
  UnitMember spawn;                // a provider
  MapPlan map;
  std::vector<NamedField> fields;
  std::vector<PropStage> stages;
  std::vector<Prefab> prefabs;
  std::string ores, population;  // the plans of decoration/ as bytes, or empty
};

struct Program {
  std::string fingerprint;
  WorldModel model;
  std::vector<Unit> units;
};

}  // namespace wgc
