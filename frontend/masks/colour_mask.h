// The two kinds of mask, which give each column a colour.
#pragma once

#include <memory>

#include "frontend/masks/world_folder.h"
#include "frontend/masks/zones.h"

namespace wgc::frontend::masks {

class ColourMask {
 public:
  struct Sample {
    Expr colour_number;
    std::vector<std::pair<std::string, Expr>> fields;  // that lead to it
  };

  virtual ~ColourMask() = default;

  virtual Sample sample(Column at) const = 0;
  virtual MapPlan plan(ir::Builder& builder) const = 0;

  std::vector<std::string> unique_zones;
};

std::unique_ptr<ColourMask> read_climate_mask(const Value& json, Zones& zones, NoiseReader& reader);

// `named_by` is the place in World.json that stands for the image in messages.
std::unique_ptr<ColourMask> read_image_mask(WorldFolder& folder, const std::string& path, const Value& named_by,
                                            Zones& zones, NoiseReader& reader);

}  // namespace wgc::frontend::masks
