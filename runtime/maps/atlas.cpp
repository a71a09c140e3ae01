#include "runtime/maps/atlas.h"

#include "runtime/kernel/instance.h"
#include "runtime/program/archive.h"

namespace wgc {

Atlas make_atlas(const MapPlan& plan, [[maybe_unused]] std::int64_t seed, [[maybe_unused]] Instance& fields) {
  switch (plan.kind) {
    default:
      throw std::logic_error("an unknown kind of map");
  }
}

}  // namespace wgc
