#include "frontend/placements/order.h"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "frontend/limits.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend::placements {
namespace {

using Kind = layout::Deal::Kind;

class OrderReader {
 public:
  explicit OrderReader(Draft& draft) : draft_(draft), plan_(draft.plan), in_(draft.reporter) {}

  GameRules read(Json file) {
    const Fields fields(in_, file, "an order file", {"game_rules", "pools", "order"});
    if (const std::optional<Json> pools = fields.find("pools")) {
      for (const auto& [name, filters] : in_.members(*pools, "pools")) read_pool(name.text(), filters);
    }
    fields.require("order");
    for (const Json entry : fields.list("order")) {
      read_entry(entry);
      if (longest_deck_ <= limit::deck_cards) continue;
      in_.error(entry.origin(), "limit",
                fmt::format("the deck may grow past the limit of {} cards", limit::deck_cards));
      break;
    }
    const std::optional<Json> rules = fields.find("game_rules");
    return rules ? game_rules(*rules) : GameRules{};
  }

 private:
  struct Pool {
    Index number;
    std::size_t left;
    std::size_t largest_filter = 1;
  };

  GameRules game_rules(Json object) const {
    const Fields fields(in_, object, "game_rules", {"allowislands", "worldsizeaxischunks"});
    const GameRules usual;
    return {fields.flag("allowislands", usual.allows_islands),
            fields.integer("worldsizeaxischunks", usual.width_in_chunks, 1, 1 << 30),
            fields.find("worldsizeaxischunks").value_or(object).origin()};
  }

  Index add_filter(Json list) {
    if (plan_.filters.size() >= limit::deck_filters) {
      if (!std::exchange(has_too_many_filters_, true)) {
        in_.error(list.origin(), "limit",
                  fmt::format("there are more filters than the limit of {}", limit::deck_filters));
      }
      return 0;
    }
    std::set<std::string> tags;
    for (const Json tag : in_.list(list, "tags")) tags.insert(in_.name(tag, "a tag"));
    layout::Filter& filter = plan_.filters.emplace_back();
    for (Index card = 0; card < draft_.notes.size(); ++card) {
      const auto is_on_card = [&](const std::string& tag) { return draft_.notes[card].tags.contains(tag); };
      if (std::ranges::all_of(tags, is_on_card)) filter.cards.push_back(card);
    }
    if (filter.cards.empty()) in_.warn(list.origin(), "empty-filter", "no card has all of these tags");
    return size_of(plan_.filters) - 1;
  }

  void read_pool(const std::string& name, Json list) {
    Pool pool{size_of(plan_.pools), 0};
    std::vector<Index> filters;
    for (const Json tags : in_.list(list, "a pool")) {
      filters.push_back(add_filter(tags));
      pool.largest_filter = std::max(pool.largest_filter, plan_.filters[filters.back()].cards.size());
    }
    pool.left = filters.size();
    pools_.emplace(name, pool);
    plan_.pools.push_back(std::move(filters));
  }

  void read_entry(Json entry) {
    if (entry.first("pool")) {
      read_draw(entry);
      return;
    }
    const Fields fields(in_, entry, "an entry without a pool", {"tags", "count"});
    const std::optional<Json> tags = fields.require("tags");
    if (!tags) return;
    layout::Deal deal{Kind::Copies, add_filter(*tags)};
    if (const std::optional<Json> count = fields.find("count")) {
      const auto [least, most] = in_.range(*count, "count", {0, limit::deck_cards, true});
      deal = {count->kind() == JsonKind::List ? Kind::DrawnCopies : Kind::Copies, deal.from,
              static_cast<std::int32_t>(least), static_cast<std::int32_t>(most)};
    }
    longest_deck_ += deal.most * plan_.filters[deal.from].cards.size();
    plan_.order.push_back(deal);
  }

  void read_draw(Json entry) {
    const Fields fields(in_, entry, "an entry with a pool", {"pool", "take", "pick"});
    const std::optional<Json> mention = fields.find("pool", JsonKind::Text);
    if (!mention) return;
    const std::string name = mention->text();
    const auto found = pools_.find(name);
    if (found == pools_.end()) {
      in_.error(mention->origin(), "unknown-pool", "there is no pool " + quote(name),
                pools_.size() <= limit::deck_filters ? did_you_mean(name, names_in(pools_)) : std::vector<Note>());
      return;
    }
    const bool takes = fields.find("take").has_value();
    if (takes == fields.find("pick").has_value()) {
      in_.error(entry.origin(), "bad-value", "an entry with a pool needs either take or pick");
      return;
    }
    Pool& pool = found->second;
    const std::int32_t draws = fields.integer(takes ? "take" : "pick", 0, 0, limit::deck_cards);
    const std::size_t needed = takes ? draws : std::min(draws, 1);
    if (needed > pool.left) {
      in_.error(entry.origin(), "empty-pool",
                fmt::format("the pool {} runs out: it has {} left, and this needs {}", quote(name), pool.left, needed));
      return;
    }
    if (takes) pool.left -= needed;
    longest_deck_ += draws * pool.largest_filter;
    plan_.order.push_back({takes ? Kind::Take : Kind::Pick, pool.number, draws, draws});
  }

  Draft& draft_;
  layout::Plan& plan_;
  Reader in_;
  std::map<std::string, Pool> pools_;
  std::size_t longest_deck_ = 0;
  bool has_too_many_filters_ = false;
};

}  // namespace

GameRules read_order(Draft& draft, Json file) { return OrderReader(draft).read(file); }

void use_library_order(Draft& draft) {
  layout::Filter& all = draft.plan.filters.emplace_back();
  for (const bool starts_game : {true, false}) {
    for (Index card = 0; card < draft.notes.size(); ++card) {
      if (draft.notes[card].starts_game == starts_game) all.cards.push_back(card);
    }
  }
  draft.plan.order = {{Kind::Copies, 0}};
}

}  // namespace wgc::frontend::placements
