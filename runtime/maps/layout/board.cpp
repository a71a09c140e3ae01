#include "runtime/maps/layout/board.h"

#include "runtime/maps/atlas.h"

namespace wgc::layout {

void Meter::spend(std::uint64_t steps) {
  spent_ += steps;
  if (spent_ <= plan_.limits.steps) return;
  throw NoAtlas(plan_.source + ": the layout takes more than the limit of " + std::to_string(plan_.limits.steps) +
                " steps; it needs a smaller world, or fewer instances or restarts");
}

Board::Board(const Plan& its_plan, Meter& its_meter)
    : plan(its_plan),
      meter(its_meter),
      grid{plan.radius},
      biomes(grid.size(), ocean),
      won(grid.size()),
      groups_(plan.groups.size()) {
  meter.spend(grid.size() + groups_.size());
  if (plan.centre_line == none) return;
  for (Index n = 0; n < grid.size(); ++n) {
    groups_[plan.centre_line].nearness.push_back(grid.pixel(n).i * grid.pixel(n).i);
  }
}

Placed& Board::add(Placed instance) {
  const Card& card = plan.cards[instance.card];
  if (instances.size() == plan.limits.instances) {
    give_up(plan, card, "takes the layout past the limit of " + std::to_string(plan.limits.instances) + " instances");
  }
  const std::size_t bytes =
      card.json.size() + card.sizes[instance.size].json.size() + card.groups.size() * sizeof(std::string);
  meter.spend(bytes);
  instance_bytes_ += bytes;
  if (instance_bytes_ > plan.limits.instance_bytes) {
    give_up(plan, card,
            "takes the instances' data past the limit of " + std::to_string(plan.limits.instance_bytes >> 20) + " MiB");
  }
  groups_[card.name].latest_named = size_of(instances);
  for (const Index group : card.groups) groups_[group].unmeasured.push_back(instance.home());
  return instances.emplace_back(std::move(instance));
}

const Placed* Board::latest_named(Index name) const {
  const Index latest = groups_[name].latest_named;
  return latest == none ? nullptr : &instances[latest];
}

std::span<const double> Board::nearness(Index group) {
  std::vector<double>& nearest = groups_[group].nearness;
  for (const Pixel member : groups_[group].unmeasured) {
    meter.spend(grid.size());
    nearest.resize(grid.size(), infinity);
    double* next = nearest.data();
    for (std::int32_t j = -grid.radius; j <= grid.radius; ++j) {
      for (std::int32_t i = -grid.radius; i <= grid.radius; ++i, ++next) {
        *next = std::min(*next, static_cast<double>(member.squared_distance({i, j})));
      }
    }
  }
  groups_[group].unmeasured.clear();
  return nearest;
}

std::string title_of(const Plan& plan, const Card& card) { return "the card \"" + plan.groups[card.name] + '"'; }

void give_up(const Plan& plan, const Card& card, const std::string& predicate) {
  throw NoAtlas(card.source + ": " + title_of(plan, card) + ' ' + predicate);
}

}  // namespace wgc::layout
