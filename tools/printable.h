#pragma once

#include <string>

#include "frontend/source/json.h"

namespace wgc::tools {

// A name from a pack, escaped as in JSON, so that it stays on its line and sends no command to a terminal.
inline std::string printable(const std::string& name) {
  const std::string quoted = frontend::json_string(name);
  return quoted.substr(1, quoted.size() - 2);
}

}  // namespace wgc::tools
