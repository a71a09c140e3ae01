#pragma once

#include <filesystem>

#include "frontend/source/reporter.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend {

inline bool is_yaml(std::string_view name) {
  return lower_case(name).ends_with(".yaml") || lower_case(name).ends_with(".yml");
}

// The file's content as JSON, whose places lead back to those in the YAML. If that is not valid, the answer has the
// error.
const SourceFile& read_yaml_as_json(const std::filesystem::path& path, Reporter& reporter);

}  // namespace wgc::frontend
