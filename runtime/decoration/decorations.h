// The stages after the props, made ready for a seed.
#pragma once

#include <optional>

#include "runtime/decoration/ores.h"
#include "runtime/decoration/population.h"
#include "runtime/program/archive.h"

namespace wgc {

struct Decorations {
  Decorations(const WorldModel& model, std::int64_t its_seed) : seed(its_seed) {
    if (!model.ores.empty()) ores = from_bytes<std::vector<Ore>>(model.ores);
    if (!model.population.empty())
      population.emplace(from_bytes<PopulationPlan>(model.population), model.materials, seed);
  }

  std::int64_t seed;
  std::vector<Ore> ores;
  std::optional<Population> population;
};

}  // namespace wgc
