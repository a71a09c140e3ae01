#include "frontend/hytale/palette.h"

#include "frontend/limits.h"
#include "frontend/source/spelling.h"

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
  material("", "", 0);
  environment("");
}

std::optional<std::uint16_t> Palette::material(std::string_view block, std::string_view fluid, std::uint8_t rotation) {
  return id_of(materials_, {note_spelling(blocks_, respelled(block, "empty", "Empty")),
                            note_spelling(fluids_, respelled(fluid, "empty", "")), rotation});
}

std::optional<std::uint16_t> Palette::environment(std::string_view name) {
  return id_of(environments_, note_spelling(environment_names_, respelled(name, "unknown", "Unknown")));
}

void Palette::write_to(WorldModel& model) const {
  model.materials.resize(materials_.size());
  for (const auto& [key, id] : materials_) {
    const auto& [block, fluid, rotation] = key;
    model.materials[id] = {blocks_.at(block), fluids_.at(fluid), rotation,
                           fluid.empty() ? std::uint8_t{0} : Material::full_level};
  }
  model.environments.resize(environments_.size());
  for (const auto& [name, id] : environments_) model.environments[id] = environment_names_.at(name);
}

}  // namespace wgc::frontend::hytale
