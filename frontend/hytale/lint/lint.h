// Warnings about what is legal, but probably does not do what its author meant.
//
//   survey       the written nodes that the world builds, and the questions that rules ask about them
//   traits       what may lie somewhere below a node
//   rules.h      the form of a rule; the other *_rules files hold them
//   exports      names that are exported in vain or twice
//   files        whole files
//
// A rule speaks only where the result differs from the plain reading of the JSON. docs/checking.md lists the codes.
#pragma once

#include "frontend/hytale/resolver.h"

namespace wgc::frontend::hytale::lint {

void run(const Library& library, std::span<const Outcome> outcomes, const RangeAnalysis& analysis, Reporter& reporter);

}  // namespace wgc::frontend::hytale::lint
