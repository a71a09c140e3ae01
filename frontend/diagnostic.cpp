#include "frontend/diagnostic.h"

#include <fmt/format.h>

namespace wgc::frontend {
namespace {

std::string paragraph(const Location& where, std::string_view label, std::string_view message) {
  std::string text = where.file;
  if (where.line != 0) text += fmt::format(":{}:{}", where.line, where.column);
  text += fmt::format("{}{}: {}\n", text.empty() ? "" : ": ", label, message);
  if (!where.excerpt.empty()) {
    text += fmt::format("    {}\n    {:>{}}\n", where.excerpt, '^', std::max(where.excerpt_column, 1));
  }
  return text;
}

}  // namespace

std::string to_text(const Diagnostic& diagnostic) {
  const bool is_error = diagnostic.severity == Diagnostic::Severity::Error;
  std::string text = paragraph(diagnostic.where, is_error ? "error" : "warning", diagnostic.message);
  for (const Note& note : diagnostic.notes) text += paragraph(note.where, "note", note.message);
  return text;
}

}  // namespace wgc::frontend
