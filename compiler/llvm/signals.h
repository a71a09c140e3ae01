// LLVM takes over the process's signals when it first writes a temporary file. That breaks a host that has handlers of
// its own, as a Java virtual machine has for SIGSEGV.
#pragma once

namespace wgc::compiler {

// After this, LLVM leaves the handlers as they are.
void keep_signal_handlers();

}  // namespace wgc::compiler
