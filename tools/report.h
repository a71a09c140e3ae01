// What `wgc check` prints.
#pragma once

#include "frontend/frontend.h"

namespace wgc::tools {

// The texts end with the errors and a line of counts, where they are seen.
class Report {
 public:
  Report(std::vector<frontend::Diagnostic> diagnostics, frontend::Dialect dialect);

  bool is_clean() const { return warnings_.empty() && errors_.empty(); }

  // Warnings go by their code, and a message is given once, with the places at which it repeats.
  std::string grouped_text() const;
  std::string full_text() const;
  std::string json() const;

 private:
  std::string ending() const;

  std::vector<frontend::Diagnostic> warnings_, errors_;
  std::string_view dialect_;
};

}  // namespace wgc::tools
