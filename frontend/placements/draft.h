// A plan in the making, with what only the frontend needs to know of it.
#pragma once

#include <set>

#include "frontend/placements/fields.h"
#include "runtime/maps/layout/plan.h"

namespace wgc::frontend::placements {

struct Draft {
  struct CardNotes {
    Reader reader;
    Origin origin;
    std::set<std::string> tags;
    bool starts_game = false;
  };

  // A rule's mention of a group, which any later card may still define.
  struct Mention {
    enum class By : std::uint8_t { Distance, PreciseDistance, Mirror };

    By by;
    Index group, card;
    Origin origin;
  };

  Index group(const std::string& name) {
    const auto [entry, is_new] = groups.try_emplace(name, size_of(plan.groups));
    if (is_new) plan.groups.push_back(name);
    return entry->second;
  }

  // The path is the one within the pack, so that a compiled world does not depend on where its sources lay.
  std::string source_of(Origin origin) const {
    const Location where = origin.locate();
    return current_path + ':' + std::to_string(where.line) + ':' + std::to_string(where.column);
  }

  Reporter& reporter;
  double scale = 1;
  std::string generic_name = "generic";
  std::string current_path;

  layout::Plan plan;
  std::vector<CardNotes> notes;  // by card
  std::vector<Mention> mentions;
  std::map<std::string, Index> groups;
  std::map<std::string, Origin> card_ids;
};

}  // namespace wgc::frontend::placements
