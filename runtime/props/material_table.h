// What props need to know of a material, packed for their inner loops.
#pragma once

#include <array>
#include <span>

#include "runtime/orientation.h"
#include "runtime/program/materials.h"

namespace wgc {

class MaterialTable {
 public:
  explicit MaterialTable(std::span<const Material> materials) {
    for (const Material& material : materials) {
      if (families_.size() <= material.family) families_.resize(material.family + 1);
      families_[material.family][material.rotation] = static_cast<MaterialId>(entries_.size());
      entries_.push_back({material.kind, material.family, material.rotation, !material.components.empty()});
    }
  }

  MaterialKind kind(MaterialId material) const { return entries_[material].kind; }
  bool has_components(MaterialId material) const { return entries_[material].has_components; }
  // The compiler has listed every material that a prop can ask for.
  MaterialId turned(MaterialId material, Rotation by) const {
    return by == 0 ? material : families_[entries_[material].family][add_angles(entries_[material].rotation, by)];
  }

 private:
  struct Entry {
    MaterialKind kind;
    std::uint16_t family;
    Rotation rotation;
    bool has_components;
  };

  std::vector<Entry> entries_;
  std::vector<std::array<MaterialId, rotation_count>> families_;
};

}  // namespace wgc
