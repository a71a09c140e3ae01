// A program and the functions that run it, whether it was built in this process or loaded from a world.so.
#pragma once

#include "compiler/llvm/library.h"
#include "tools/api.h"
#include "tools/options.h"

namespace wgc::tools {

class Host {
 public:
  explicit Host(std::unique_ptr<compiler::Executable> executable);
  explicit Host(const std::filesystem::path& library);

  const Api& api() const { return api_; }
  const wgc_program* program() const { return program_; }

 private:
  std::unique_ptr<compiler::Executable> executable_;
  std::optional<compiler::Library> library_;
  Api api_;
  const wgc_program* program_ = nullptr;
};

// Loads or builds the WORLD of the command line.
Host host_world(const WorldOptions& options);

}  // namespace wgc::tools
