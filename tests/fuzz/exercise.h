// What the targets do with a world. A crash, an exception, an internal error, and a result that depends on the passes
// or on the back end are all findings.
#pragma once

#include "frontend/frontend.h"
#include "tests/fuzz/bundle.h"

namespace wgc::fuzz {

// Of a layout. The product allows far more, which under the sanitizers would look like a hang.
inline constexpr std::uint64_t affordable_steps = 5'000'000;

// Aborts otherwise.
void require(bool holds, std::string_view what);

// Prints them only if WGC_FUZZ_VERBOSE is set.
void format_diagnostics(const std::vector<frontend::Diagnostic>& diagnostics);

// Loads the world and compiles it. If the estimate of its work is small, it also runs: so a timeout means that the
// estimate, on which the limit for a chunk rests, is too low.
void exercise_world(frontend::Sources sources, Random& choices);

// The same for a file with one density graph.
void exercise_field(const frontend::Sources& sources, Random& choices);

}  // namespace wgc::fuzz
