// Numbers the materials and environments of a world. Names are compared without regard to case, and of the spellings
// in use the first in byte order is kept.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <unordered_map>

#include "runtime/program/program.h"

namespace wgc::frontend::hytale {

class Palette {
 public:
  Palette();

  // Nothing once the ids have run out. A material's kind and family are filled in here.
  std::optional<MaterialId> material(const Material& material);
  std::optional<MaterialId> turned(MaterialId material, Rotation by);
  std::optional<std::uint16_t> environment(std::string_view name);
  MaterialKind kind(std::string_view block, std::string_view fluid);

  std::size_t material_count() const { return materials_.size(); }
  void write_to(WorldModel& model) const;

 private:
  using Spellings = std::map<std::string, std::string>;  // by the name in lower case

  std::optional<MaterialId> in_family(Material material);

  Spellings blocks_, fluids_, environment_names_;
  std::map<std::pair<std::string, std::string>, MaterialKind> kinds_;
  std::map<std::tuple<MaterialKind, std::uint8_t, std::uint8_t, std::string>, std::uint16_t> families_;
  std::map<std::pair<std::uint16_t, Rotation>, MaterialId> ids_;
  std::vector<Material> materials_;                         // with their names in lower case
  std::unordered_map<std::string, MaterialId> as_written_;  // prefabs name the same few again and again
  std::map<std::string, std::uint16_t> environments_;
};

}  // namespace wgc::frontend::hytale
