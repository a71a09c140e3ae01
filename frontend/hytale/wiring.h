// The ways in which densities use their `Inputs`, and what becomes of each as a stage of a Pipeline.
#pragma once

#include "frontend/hytale/schema.h"

namespace wgc::frontend::hytale {

const Node* build_pipeline(Resolver& resolver, const Node& decoded);

namespace rewire {

const Node* first(const Rewiring& r);
const Node* first_if_connected(const Rewiring& r);  // a stage that has no input of its own stays 0
const Node* only(const Rewiring& r);                // 0 unless there is exactly one
const Node* first_two(const Rewiring& r);
const Node* all(const Rewiring& r);
const Node* all_if_first(const Rewiring& r);  // a later stage is left reading itself
const Node* exactly_three(const Rewiring& r);
const Node* selector(const Rewiring& r);
const Node* cases(const Rewiring& r);
const Node* flatten(const Rewiring& r);  // all that is left of 2D noise is that it asks at y = 0
const Node* rotate(const Rewiring& r);   // all that is left of a shape is its rotation

}  // namespace rewire

inline constexpr Wiring unary{.count = 1, .needed = 1, .rewire = rewire::first};
inline constexpr Wiring unary_or_fault{.count = 1, .needed = 1, .faults = true, .rewire = rewire::first};
inline constexpr Wiring optional_input{.count = 1, .rewire = rewire::first};
inline constexpr Wiring overriding{.count = 1, .needed = 1, .rewire = rewire::first_if_connected};
inline constexpr Wiring binary{.count = 2, .needed = 2, .rewire = rewire::first_two};
inline constexpr Wiring warped_by_second{.count = 2, .needed = 1, .rewire = rewire::first_two};

constexpr Wiring variadic(const Node* (*as_stage)(const Rewiring&)) {
  return {.count = Wiring::all, .needed = 1, .drops_skipped = true, .rewire = as_stage};
}

}  // namespace wgc::frontend::hytale
