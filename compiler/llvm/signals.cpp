#include "compiler/llvm/signals.h"

#include <array>
#include <csignal>
#include <mutex>

#include <llvm/Support/Signals.h>

namespace wgc::compiler {

// LLVM has no switch for this, but installs its handlers only once. So it is made to do that now, and they are undone.
void keep_signal_handlers() {
  static std::once_flag once;
  std::call_once(once, [] {
    std::array<struct sigaction, SIGSYS + 1> before{};
    for (int number = 1; number <= SIGSYS; ++number) sigaction(number, nullptr, &before[number]);
    llvm::sys::SetInterruptFunction(nullptr);
    for (int number = 1; number <= SIGSYS; ++number) {
      struct sigaction now{};
      sigaction(number, nullptr, &now);
      if (now.sa_handler != before[number].sa_handler) sigaction(number, &before[number], nullptr);
    }
  });
}

}  // namespace wgc::compiler
