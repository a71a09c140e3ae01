#include "frontend/hytale/schema.h"

namespace wgc::frontend::hytale {

bool Check::holds(double value) const {
  if (wanted.empty()) return true;
  return low <= value && value <= high && !(value == 0 && (excludes_zero || (low == 0 && std::signbit(value))));
}

bool Check::holds(const Point& vector) const {
  return holds(vector.x) && holds(vector.y) && holds(vector.z) && !(needs_length && length(vector) == 0);
}

std::optional<std::size_t> Entry::find(std::string_view key) const {
  const auto found = std::ranges::find(keys, key, &Key::name);
  return found == keys.end() ? std::nullopt : std::optional<std::size_t>(found - keys.begin());
}

Family::Family(std::string_view family_name, std::string_view family_help, const std::vector<Key>& common,
               std::vector<Entry> types)
    : name(family_name), help(family_help), is_typed(true), entries(std::move(types)), neutral{.family = this} {
  for (Entry& entry : entries) {
    entry.keys.insert(entry.keys.begin(), common.begin(), common.end());
    entry.family = this;
  }
}

Family::Family(Entry only) : name(only.name), help(only.help), is_typed(false), neutral{.family = this} {
  entries.push_back(std::move(only));
  entries[0].family = this;
}

const Entry* Family::find(std::string_view type, Dialect dialect) const {
  const auto found = std::ranges::find_if(
      entries, [&](const Entry& entry) { return entry.name == type && entry.rules.dialects.has(dialect); });
  return found == entries.end() ? nullptr : &*found;
}

}  // namespace wgc::frontend::hytale
