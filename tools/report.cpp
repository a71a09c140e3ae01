#include "tools/report.h"

#include <algorithm>
#include <span>

#include <fmt/format.h>

#include "frontend/source/encoding.h"
#include "frontend/source/json.h"
#include "tools/diagnostics.h"

namespace wgc::tools {
namespace {

using frontend::Diagnostic;
using frontend::Location;
using Group = std::vector<const Diagnostic*>;

constexpr std::size_t shown_in_full = 3, files_listed = 4, lines_listed = 8;

// In the order in which the keys first occur.
std::vector<Group> grouped_by(const Group& all, std::string_view (*key_of)(const Diagnostic&)) {
  std::vector<Group> groups;
  std::map<std::string_view, std::size_t> places;
  for (const Diagnostic* each : all) {
    const auto [place, is_new] = places.try_emplace(key_of(*each), groups.size());
    if (is_new) groups.emplace_back();
    groups[place->second].push_back(each);
  }
  return groups;
}

std::string_view code_of(const Diagnostic& each) { return each.code; }
std::string_view message_of(const Diagnostic& each) { return each.message; }
std::string_view file_of(const Diagnostic& each) { return each.where.file; }

std::string with_code(Diagnostic diagnostic) {
  diagnostic.message += fmt::format(" [{}]", diagnostic.code);
  return to_text(diagnostic);
}

// Without source lines and the chain of imports.
Diagnostic shortened(Diagnostic diagnostic) {
  diagnostic.where.excerpt.clear();
  std::erase_if(diagnostic.notes,
                [](const frontend::Note& note) { return note.message.ends_with("is imported here"); });
  for (frontend::Note& note : diagnostic.notes) note.where.excerpt.clear();
  return diagnostic;
}

std::string other_places(const Group& repeats) {
  std::string text;
  const std::vector<Group> files = grouped_by(repeats, file_of);
  std::size_t left = repeats.size();
  for (const Group& file : std::span(files).first(std::min(files.size(), files_listed))) {
    std::vector<int> lines;
    for (const Diagnostic* each : file) {
      if (each->where.line != 0) lines.push_back(each->where.line);
    }
    std::ranges::sort(lines);
    lines.erase(std::ranges::unique(lines).begin(), lines.end());
    lines.resize(std::min(lines.size(), lines_listed));
    text += fmt::format(
        "    also in {}{}{}{}\n", file[0]->where.file, lines.empty() ? "" : ":", fmt::join(lines, ", "),
        file.size() > std::max<std::size_t>(lines.size(), 1) ? fmt::format(" ({} places)", file.size()) : "");
    left -= file.size();
  }
  return left == 0 ? text
                   : text + fmt::format("    and at {} in {}\n", counted(left, "more place"),
                                        counted(files.size() - files_listed, "file"));
}

std::string needed_kind(const Group& kind) {
  std::string text;
  std::size_t shown = 0;
  for (const Group& same : grouped_by(kind, message_of)) {
    text += with_code(shown++ < shown_in_full ? *same[0] : shortened(*same[0]));
    text += other_places({same.begin() + 1, same.end()});
  }
  return text;
}

// A pack may hold many worlds, so the other files get only a sample.
std::string unneeded_kind(const Group& kind) {
  const std::size_t shown = std::min(kind.size(), shown_in_full);
  std::string text;
  for (const Diagnostic* each : std::span(kind).first(shown)) text += with_code(shortened(*each));
  if (shown == kind.size()) return text;
  return text +
         fmt::format("    and {} of this kind; --all lists them\n", counted(kind.size() - shown, "more warning"));
}

std::string quoted(const std::string& text) { return frontend::json_string(frontend::valid_text(text)); }

std::string json_members(const Location& where, const std::string& message) {
  return fmt::format(R"("file":{},"line":{},"column":{},"message":{})", quoted(where.file), where.line, where.column,
                     quoted(message));
}

std::string json_object(const Diagnostic& each, std::string_view severity) {
  std::vector<std::string> notes;
  notes.reserve(each.notes.size());
  for (const frontend::Note& note : each.notes) notes.push_back('{' + json_members(note.where, note.message) + '}');
  return fmt::format(R"({{"severity":"{}","code":"{}",{},"needed":{},"notes":[{}]}})", severity, each.code,
                     json_members(each.where, each.message), each.needed, fmt::join(notes, ","));
}

}  // namespace

Report::Report(std::vector<Diagnostic> diagnostics, frontend::Dialect dialect)
    : dialect_(dialect == frontend::Dialect::Later ? "2026.03" : "2026.02") {
  for (Diagnostic& each : diagnostics)
    (each.severity == Diagnostic::Severity::Error ? errors_ : warnings_).push_back(std::move(each));
}

std::string Report::grouped_text() const {
  Group needed;
  Group unneeded;
  for (const Diagnostic& each : warnings_) (each.needed ? needed : unneeded).push_back(&each);
  std::string text;
  if (!unneeded.empty())
    text += fmt::format("In files that this world does not need, {}:\n", counted(unneeded.size(), "warning"));
  for (const Group& kind : grouped_by(unneeded, code_of)) text += unneeded_kind(kind);
  if (!unneeded.empty() && !(needed.empty() && errors_.empty())) text += "\nIn the files that it needs:\n";
  for (const Group& kind : grouped_by(needed, code_of)) text += needed_kind(kind) + '\n';
  return text + ending();
}

std::string Report::full_text() const {
  std::string text;
  for (const Diagnostic& each : warnings_) text += with_code(each);
  return text + ending();
}

std::string Report::ending() const {
  std::string text;
  for (const Diagnostic& each : errors_) text += to_text(each);
  return text + fmt::format("dialect {}: {}, {}\n", dialect_, counted(errors_.size(), "error"),
                            counted(warnings_.size(), "warning"));
}

std::string Report::json() const {
  std::vector<std::string> all;
  all.reserve(errors_.size() + warnings_.size());
  for (const Diagnostic& each : errors_) all.push_back('\n' + json_object(each, "error"));
  for (const Diagnostic& each : warnings_) all.push_back('\n' + json_object(each, "warning"));
  return fmt::format(R"({{"dialect":"{}","errors":{},"warnings":{},"diagnostics":[{}]}})", dialect_, errors_.size(),
                     warnings_.size(), fmt::join(all, ",")) +
         '\n';
}

}  // namespace wgc::tools
