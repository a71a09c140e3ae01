// The machine code of one unit. It depends on the schedule and the target alone, so equal units share it.
#pragma once

#include <string>

#include "compiler/llvm/object_cache.h"
#include "compiler/llvm/target.h"
#include "compiler/schedule/steps.h"

namespace wgc::compiler::native {

// A hash of the schedule, as hex digits.
std::string identity_of(const Schedule& schedule);

std::string routine_symbol(std::string_view identity, const Target& target, Index routine);

// An object file that defines the symbol of each kernel, hidden, and refers to nothing outside itself.
std::string unit_object(const Schedule& schedule, const Target& target, const ObjectCache& cache);

}  // namespace wgc::compiler::native
