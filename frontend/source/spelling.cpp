#include "frontend/source/spelling.h"

#include <algorithm>
#include <numeric>

#include "frontend/source/reporter.h"

namespace wgc::frontend {
namespace {

// Insertions, deletions, replacements and swaps of neighbours count one each.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> older(b.size() + 1), old(b.size() + 1), row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(old);
    old.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row.back();
}

}  // namespace

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::vector<Note> did_you_mean(std::string_view given, std::span<const std::string_view> candidates) {
  constexpr std::size_t longest = 100;
  if (given.size() > longest) return {};
  const std::string lower = lower_case(given);
  std::size_t to_beat = std::min<std::size_t>(given.size() / 3, 3) + 1;
  std::vector<Note> notes;
  for (const std::string_view candidate : candidates) {
    if (std::max(candidate.size(), given.size()) - std::min(candidate.size(), given.size()) >= to_beat) continue;
    if (const std::size_t distance = edit_distance(lower, lower_case(candidate)); distance < to_beat) {
      to_beat = distance;
      notes = {{{}, "did you mean " + quote(candidate) + "?"}};
    }
  }
  return notes;
}

}  // namespace wgc::frontend
