#include "frontend/hytale/palette.h"

#include "frontend/limits.h"
#include "frontend/source/spelling.h"
#include "runtime/program/archive.h"

namespace wgc::frontend::hytale {
namespace {

std::string note_spelling(std::map<std::string, std::string>& spellings, std::string_view name) {
  std::string lower = lower_case(name);
  std::string& kept = spellings.try_emplace(lower, name).first->second;
  if (name < kept) kept = name;
  return lower;
}

template <typename Ids>
std::optional<std::uint16_t> id_of(Ids& ids, typename Ids::key_type key) {
  if (ids.size() == limit::ids && !ids.contains(key)) return std::nullopt;
  return ids.try_emplace(std::move(key), static_cast<std::uint16_t>(ids.size())).first->second;
}

// The runtime knows the names of id 0 by one spelling.
std::string_view respelled(std::string_view name, std::string_view known, std::string_view spelling) {
  return name.empty() || lower_case(name) == known ? spelling : name;
}

}  // namespace

Palette::Palette() {
  material({});
  environment("");
}

MaterialKind Palette::kind(std::string_view block, std::string_view fluid) {
  const std::pair names{lower_case(respelled(block, "empty", "Empty")), lower_case(respelled(fluid, "empty", ""))};
  return kinds_.try_emplace(names, size_of(kinds_)).first->second;
}

std::optional<MaterialId> Palette::material(const Material& material) {
  std::string written = to_bytes(material);
  if (const auto known = as_written_.find(written); known != as_written_.end()) return known->second;
  Material plain = material;
  plain.block = note_spelling(blocks_, respelled(material.block, "empty", "Empty"));
  plain.fluid = note_spelling(fluids_, respelled(material.fluid, "empty", ""));
  if (plain.fluid.empty()) plain.fluid_level = 0;
  plain.kind = kind(plain.block, plain.fluid);
  const std::optional<std::uint16_t> family =
      id_of(families_, {plain.kind, plain.fluid_level, plain.support, plain.components});
  if (!family) return std::nullopt;
  plain.family = *family;
  const std::optional<MaterialId> id = in_family(std::move(plain));
  if (id) as_written_.emplace(std::move(written), *id);
  return id;
}

std::optional<MaterialId> Palette::turned(MaterialId material, Rotation by) {
  Material other = materials_[material];
  other.rotation = add_angles(other.rotation, by);
  return in_family(std::move(other));
}

std::optional<MaterialId> Palette::in_family(Material material) {
  const std::optional<MaterialId> id = id_of(ids_, {material.family, material.rotation});
  if (id == materials_.size()) materials_.push_back(std::move(material));
  return id;
}

std::optional<std::uint16_t> Palette::environment(std::string_view name) {
  return id_of(environments_, note_spelling(environment_names_, respelled(name, "unknown", "Unknown")));
}

void Palette::write_to(WorldModel& model) const {
  model.materials = materials_;
  for (Material& material : model.materials) {
    material.block = blocks_.at(material.block);
    material.fluid = fluids_.at(material.fluid);
  }
  model.environments.resize(environments_.size());
  for (const auto& [name, id] : environments_) model.environments[id] = environment_names_.at(name);
}

}  // namespace wgc::frontend::hytale
