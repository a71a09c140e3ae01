// What a world says about a noise, apart from its seed.
#pragma once

#include <cstdint>

namespace wgc {

struct SimplexSettings {
  double scale_xz = 1;
  double scale_y = 1;
  double lacunarity = 1;
  double persistence = 1;
  std::int32_t octaves = 1;
};

enum class CellType : std::uint8_t {
  CellValue,
  Distance,
  Distance2,
  Distance2Add,
  Distance2Sub,
  Distance2Mul,
  Distance2Div,
};

struct CellSettings {
  double scale_x = 1;
  double scale_y = 1;
  double scale_z = 1;
  double jitter = 0.5;
  std::int32_t octaves = 1;
  CellType type = CellType::CellValue;
};

struct WarpSettings {
  float scale = 1;
  float factor = 1;
  float lacunarity = 2;
  float persistence = 0.5F;
  std::int32_t octaves = 1;
};

}  // namespace wgc
