#include "frontend/source/reporter.h"

#include <algorithm>

#include <fmt/format.h>

#include "frontend/limits.h"
#include "frontend/source/encoding.h"

namespace wgc::frontend {

using Severity = Diagnostic::Severity;

bool Reporter::has_room(Total total, std::size_t more, const SourceFile& file) {
  struct Bound {
    std::size_t most;
    std::string_view unit;
  };
  constexpr std::array<Bound, 4> bounds{{{limit::files, "files"},
                                         {limit::text_bytes, "bytes of text"},
                                         {limit::json_values, "JSON values"},
                                         {limit::objects, "objects"}}};
  const auto index = static_cast<std::size_t>(total);
  if (is_full_) return false;
  totals_[index] += more;
  if (totals_[index] <= bounds[index].most) return true;
  is_full_ = true;
  need(&file);
  files_[&file].errors = std::min(files_[&file].errors, limit::messages_per_file - 1);
  error({&file}, "limit",
        fmt::format("with this file, the input has more {} than the limit of {}", bounds[index].unit,
                    bounds[index].most));
  return false;
}

const SourceFile& Reporter::add_file(std::string name, std::string bytes) {
  DecodedText decoded = decode_text(is_full_ ? "" : std::move(bytes));
  const SourceFile& file = sources_.emplace_back(std::move(name), std::move(decoded.text), decoded.is_garbled);
  if (!has_room(Total::Files, 1, file) || !has_room(Total::Bytes, file.text().size(), file)) {
    error({&file}, "limit", "the file is not read, as the input is too large");
  }
  if (decoded.encoding == Encoding::Utf8WithMark) tolerate({&file, 0}, "byte-order-mark", "a byte order mark");
  if (decoded.encoding == Encoding::Utf16) tolerate({&file, 0}, "encoding", "being UTF-16 and not UTF-8");
  if (decoded.encoding == Encoding::Utf32) tolerate({&file, 0}, "encoding", "being UTF-32 and not UTF-8");
  return file;
}

void Reporter::error(Origin origin, std::string_view code, std::string message, std::vector<Note> notes) {
  add(origin, {Severity::Error, std::string(code), {}, std::move(message), std::move(notes)});
}

void Reporter::warn(Origin origin, std::string_view code, std::string message, std::vector<Note> notes) {
  add(origin, {Severity::Warning, std::string(code), {}, std::move(message), std::move(notes)});
}

void Reporter::tolerate(Origin origin, std::string_view code, std::string_view what) {
  if (normal_codes_.contains(code) || normal_codes_.contains(every_code)) return;
  warn(origin, code, fmt::format("the game would reject this file for {}", what));
}

void Reporter::add(Origin origin, Diagnostic diagnostic) {
  FileState& state = files_[origin.file];
  std::size_t& count = diagnostic.severity == Severity::Error ? state.errors : state.warnings;
  if (count == limit::messages_per_file) return;
  const bool decides = diagnostic.severity == Severity::Error && count == 0;
  if (diagnostics_.size() >= limit::messages && !decides) return;
  const std::string& identity = origin.file != nullptr ? diagnostic.code : diagnostic.message;
  if (!state.said.emplace(origin.offset, identity).second) return;
  if (++count == limit::messages_per_file) {
    diagnostic.notes.push_back({{}, fmt::format("after {} such messages, no more are given for this file", count)});
  }
  diagnostic.where = origin.locate();
  diagnostics_.emplace_back(origin.file, std::move(diagnostic));
}

void Reporter::adopt_as_warning(Diagnostic diagnostic) {
  if (diagnostics_.size() >= limit::messages) return;
  diagnostic.severity = Severity::Warning;
  diagnostics_.emplace_back(nullptr, std::move(diagnostic));
}

bool Reporter::has_errors(const SourceFile* file) const {
  const auto found = files_.find(file);
  return found != files_.end() && found->second.errors != 0;
}

bool Reporter::failed() const {
  return std::ranges::any_of(files_, [](const auto& file) { return file.second.needed && file.second.errors != 0; });
}

std::vector<Diagnostic> Reporter::finish() && {
  std::vector<Diagnostic> all;
  for (auto& [file, diagnostic] : diagnostics_) {
    diagnostic.needed = files_[file].needed;
    if (!diagnostic.needed && diagnostic.severity == Severity::Error) {
      diagnostic.severity = Severity::Warning;
      diagnostic.notes.push_back({{}, "the file is left out, and this world does not need it"});
    }
    all.push_back(std::move(diagnostic));
  }
  return all;
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 200;
  return fmt::format("{:?}{}", text.substr(0, longest), text.size() > longest ? "..." : "");
}

}  // namespace wgc::frontend
