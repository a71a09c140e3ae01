// Collects the diagnostics of one run. Whether an error counts is known only at the end, since every file of every
// pack is read, and one that the world does not need may be broken.
#pragma once

#include <array>
#include <deque>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "frontend/source/source_file.h"

namespace wgc::frontend {

class Reporter {
 public:
  // While it lives, `tolerate` is silent about what is normal in the files that are being read.
  class Lenience {
   public:
    Lenience(Reporter& reporter, std::set<std::string_view> codes)
        : reporter_(reporter), outer_(std::exchange(reporter.normal_codes_, std::move(codes))) {}
    // For files that no game reads.
    explicit Lenience(Reporter& reporter) : Lenience(reporter, {every_code}) {}
    Lenience(const Lenience&) = delete;
    Lenience& operator=(const Lenience&) = delete;
    ~Lenience() { reporter_.normal_codes_ = std::move(outer_); }

   private:
    Reporter& reporter_;
    std::set<std::string_view> outer_;
  };

  // What is kept of all files together.
  enum class Total : std::uint8_t { Files, Bytes, JsonValues, Objects };

  // False past the limit. That fails the run, whichever file it happens in.
  bool has_room(Total total, std::size_t more, const SourceFile& file);
  bool is_full() const { return is_full_; }

  explicit Reporter(bool lints = false) : lints_(lints) {}

  // Whether to look also for what is legal but probably not meant.
  bool lints() const { return lints_; }

  // Decodes a file's bytes and keeps the text for as long as messages may point into it.
  const SourceFile& add_file(std::string name, std::string bytes);
  const SourceFile& add_file(SourceFile translation) { return sources_.emplace_back(std::move(translation)); }

  // A second message with the same origin and code is dropped.
  void error(Origin origin, std::string_view code, std::string message, std::vector<Note> notes = {});
  void warn(Origin origin, std::string_view code, std::string message, std::vector<Note> notes = {});
  // For what has one clear meaning, though the game would not load it.
  void tolerate(Origin origin, std::string_view code, std::string_view what);

  // Takes over what another reporter has said.
  void adopt_as_warning(Diagnostic diagnostic);

  void need(const SourceFile* file) { files_[file].needed = true; }
  bool has_errors(const SourceFile* file) const;
  bool failed() const;

  // Errors in files that are not needed come out as warnings.
  std::vector<Diagnostic> finish() &&;

 private:
  struct FileState {
    std::size_t errors = 0, warnings = 0;
    bool needed = false;
    std::set<std::pair<std::uint32_t, std::string>> said;
  };

  void add(Origin origin, Diagnostic diagnostic);

  static constexpr std::string_view every_code = "*";

  bool lints_;
  std::set<std::string_view> normal_codes_;
  std::array<std::size_t, 4> totals_{};
  bool is_full_ = false;
  std::deque<SourceFile> sources_;
  std::map<const SourceFile*, FileState> files_{{nullptr, {.needed = true}}};
  std::vector<std::pair<const SourceFile*, Diagnostic>> diagnostics_;
};

// Text from a pack as it appears in a message: in quotes, escaped, and cut short if it is long.
std::string quote(std::string_view text);

}  // namespace wgc::frontend
