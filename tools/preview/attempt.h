// One try at making the WORLD of the command line ready to open, as its files are now.
#pragma once

#include "tools/host.h"

namespace wgc::tools::preview {

// As the commands print them.
struct Problems {
  // Leaves out the warnings about files that the world does not need.
  void add(std::span<const frontend::Diagnostic> diagnostics);

  std::vector<std::string> errors, warnings;
};

struct Attempt {
  std::shared_ptr<const Host> host;  // null if there are errors
  Problems problems;
  std::vector<std::string> exported_densities;
  bool reads_neighbours = true;  // whether files beside a lone world may matter
  bool found_world = false;      // false if WORLD or a pack is not even there
};

// Prints nothing, and turns every failure into an error.
Attempt attempt_world(const WorldOptions& options);

}  // namespace wgc::tools::preview
