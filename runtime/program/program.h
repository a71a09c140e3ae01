// A compiled world, apart from its code and its seed.
#pragma once

#include <string>
#include <vector>

#include "runtime/program/layout.h"
#include "runtime/program/primitives.h"
#include "runtime/program/providers.h"

namespace wgc {

using MaterialId = std::uint16_t;
using BiomeId = std::uint16_t;
inline constexpr MaterialId air = 0;

struct Material {
  static constexpr std::uint8_t full_level = 255;

  std::string block = "Empty";
  std::string fluid;
  std::uint8_t rotation = 0;
  std::uint8_t fluid_level = 0;
  std::uint8_t support = 0;
  std::string components;
};

// What the kernels of a unit refer to by index.
struct UnitTables {
  std::vector<Primitive> primitives;
  std::vector<Provider> providers;
  // Kernels name a material or an environment by its place here. So the code of a unit does not change when another
  // unit adds a name.
  std::vector<std::uint16_t> symbols;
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
  std::vector<NamedField> fields;
};

struct Program {
  std::string fingerprint;
  WorldModel model;
  std::vector<Unit> units;
};

}  // namespace wgc
