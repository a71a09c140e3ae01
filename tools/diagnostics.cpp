#include "tools/diagnostics.h"

#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "tools/output.h"

namespace wgc::tools {
namespace {

using frontend::Diagnostic;

constexpr std::size_t warnings_shown_of_a_kind = 3;

bool is_error(const Diagnostic& diagnostic) { return diagnostic.severity == Diagnostic::Severity::Error; }

void print(const Diagnostic& diagnostic) {
  const std::string text = to_text(diagnostic);
  print_message(text.ends_with('\n') ? text : text + '\n');
}

// They come last, where they are seen.
void print_errors(std::span<const Diagnostic> diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics) {
    if (is_error(diagnostic)) print(diagnostic);
  }
}

}  // namespace

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

void print_brief_diagnostics(std::span<const Diagnostic> diagnostics) {
  std::map<std::string_view, std::vector<const Diagnostic*>> by_code;
  for (const Diagnostic& diagnostic : diagnostics) {
    if (!is_error(diagnostic) && diagnostic.needed) by_code[diagnostic.code].push_back(&diagnostic);
  }
  for (const auto& [code, warnings] : by_code) {
    const std::size_t shown = std::min(warnings.size(), warnings_shown_of_a_kind);
    for (std::size_t i = 0; i < shown; ++i) print(*warnings[i]);
    if (shown == warnings.size()) continue;
    print_message(fmt::format("wgc: note: {} of the kind {}; `wgc check` lists all\n",
                              counted(warnings.size() - shown, "more warning"), code));
  }
  print_errors(diagnostics);
}

void print_every_diagnostic(std::span<const Diagnostic> diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics) {
    if (!is_error(diagnostic)) print(diagnostic);
  }
  print_errors(diagnostics);
}

}  // namespace wgc::tools
