#pragma once

#include <functional>
#include <string>

#include "compiler/llvm/object_cache.h"
#include "compiler/llvm/target.h"

namespace llvm {
class Module;
}

namespace wgc::compiler::native {

// Has `fill` write an empty module, and gives the bytes of its object file. Any number of threads may call it.
std::string emit_object(const Target& target, const std::function<void(llvm::Module&)>& fill,
                        const ObjectCache& cache = ObjectCache());

}  // namespace wgc::compiler::native
