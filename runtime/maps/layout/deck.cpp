#include "runtime/maps/layout/deck.h"

namespace wgc::layout {

std::vector<Index> build_deck(const Plan& plan, Random& random) {
  std::vector<Index> deck;
  const auto append = [&](Index filter, std::int32_t copies) {
    for (const Index card : plan.filters[filter].cards) deck.insert(deck.end(), copies, card);
  };
  std::vector<std::vector<Index>> pools = plan.pools;
  for (const Deal& deal : plan.order) {
    if (deal.kind == Deal::Kind::Copies) {
      append(deal.from, deal.least);
    } else if (deal.kind == Deal::Kind::DrawnCopies) {
      append(deal.from, deal.least + random.below(deal.most - deal.least + 1));
    } else {
      std::vector<Index>& pool = pools[deal.from];
      for (std::int32_t k = 0; k < deal.least; ++k) {
        const auto drawn = pool.begin() + random.below(static_cast<std::int32_t>(pool.size()));
        append(*drawn, 1);
        if (deal.kind == Deal::Kind::Take) pool.erase(drawn);
      }
    }
  }
  return deck;
}

}  // namespace wgc::layout
