#include "runtime/positions/box_dependence.h"

#include "runtime/overloaded.h"

namespace wgc {

BoxDependence box_dependence(std::span<const Provider> providers, Index provider) {
  const auto of = [&](Index child) { return box_dependence(providers, child); };
  constexpr BoxDependence fixed{.overflows = true, .fixed = true};
  constexpr BoxDependence unclean{.unclean = true};
  return match(
      providers[provider],
      [&](const provider::List& list) { return list.clipped || list.points.empty() ? BoxDependence{} : fixed; },
      // Cell numbers saturate, and the cell of a face is rounded; neither matters while points stay inside their cells.
      [&](const provider::Mesh&) { return BoxDependence{}; }, [&](const provider::Places&) { return BoxDependence{}; },
      [&](const provider::Union& all) {
        BoxDependence sum{.fixed = true};
        for (const Index child : all.children) {
          const BoxDependence part = of(child);
          sum = {.unclean = sum.unclean || part.unclean,
                 .on_height = sum.on_height || part.on_height,
                 .overflows = sum.overflows || part.overflows,
                 .fixed = sum.fixed && part.fixed,
                 .blurred = sum.blurred || part.blurred,
                 .fringe = std::max(sum.fringe, part.fringe),
                 .largest_term = std::max(sum.largest_term, part.largest_term)};
        }
        return sum;
      },
      [&](const provider::Filter& filter) { return of(filter.child); },
      [&](const provider::Shift& shift) {
        BoxDependence child = of(shift.child);
        child.blurred = !child.fixed;
        child.largest_term += std::abs(shift.offset.x) + std::abs(shift.offset.y) + std::abs(shift.offset.z);
        return child;
      },
      [&](const provider::Lift& lift) {
        BoxDependence child = of(lift.child);
        child.on_height |= !child.fixed && lift.height != 0;
        child.overflows = child.fixed = false;
        return child;
      },
      [&](const provider::Bound& bound) { return bound.replaces_callers_box ? unclean : fixed; },
      [&](const provider::Grid& grid) {
        // Triangles start at the last row up to the whole number after the box's least x. Rows are sqrt(0.75) apart, so
        // one that this skips lies less than 1 - sqrt(0.75) inside.
        constexpr BoxDependence skips_a_row{.blurred = true, .fringe = 0.14};
        return grid.shape == provider::Grid::Shape::Triangles ? skips_a_row : BoxDependence{};
      },
      [&](const provider::Scale& scale) {
        const auto [least, greatest] = std::minmax({scale.factors.x, scale.factors.y, scale.factors.z});
        BoxDependence child = of(scale.child);
        child.unclean |= !child.fixed && !(least > 0x1p-10 && greatest < 0x1p32);
        child.blurred = !child.fixed;
        if (child.fringe != 0) child.fringe *= std::abs(scale.factors.x);
        child.largest_term *= std::abs(greatest);
        return child;
      },
      [&](const provider::Jitter& jitter) {
        BoxDependence child = of(jitter.child);
        child.overflows = child.fixed = false;
        child.blurred = true;
        child.largest_term += jitter.magnitude;
        return child;
      },
      [&](const provider::Clusters& clusters) {
        const BoxDependence centres = of(clusters.child);
        const BoxDependence piece = of(clusters.cluster);
        const double size = length(clusters.bounds.min) + length(clusters.bounds.max);
        return BoxDependence{.unclean = centres.unclean || piece.unclean || piece.overflows,
                             .on_height = centres.on_height || piece.on_height,
                             .blurred = true,
                             .fringe = std::max(centres.fringe, piece.fringe),
                             .largest_term = centres.largest_term + piece.largest_term + size};
      },
      [&](const provider::Anchored&) { return unclean; }, [&](const provider::Sections&) { return unclean; });
}

}  // namespace wgc
