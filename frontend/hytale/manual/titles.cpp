#include "frontend/hytale/manual/titles.h"

#include <set>

#include <fmt/format.h>

#include "frontend/hytale/nodes/families.h"

namespace wgc::frontend::hytale {

std::map<const Family*, std::string> family_titles() {
  const std::vector<const Family*> families = all_families();
  std::map<const Family*, const Entry*> holders;
  for (const Family* family : families) {
    for (const Entry& entry : family->entries) {
      for (const Key& key : entry.keys) {
        if (key.family) holders.try_emplace(&key.family(), &entry);
      }
    }
  }

  std::map<const Family*, std::string> titles;
  std::set<std::string> taken;
  for (const Family* family : families) {
    std::string title(family->name);
    if (std::ranges::count(families, family->name, &Family::name) > 1 && holders.contains(family)) {
      const Entry& holder = *holders.at(family);
      title += fmt::format(" of {}", holder.name);
      if (holder.family->is_typed) title += fmt::format(" {}", holder.family->name);
    }
    while (!taken.insert(title).second) title += " again";
    titles[family] = std::move(title);
  }
  return titles;
}

}  // namespace wgc::frontend::hytale
