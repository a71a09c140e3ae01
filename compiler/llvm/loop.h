#pragma once

#include "compiler/llvm/frame_access.h"
#include "compiler/llvm/target.h"

namespace wgc::compiler::native {

// Leaves the builder in the block after the loop.
void write_loop(llvm::IRBuilder<>& builder, const FrameAccess& frame, const Target& target, const step::Loop& loop);

}  // namespace wgc::compiler::native
