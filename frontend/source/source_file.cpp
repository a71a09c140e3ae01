#include "frontend/source/source_file.h"

#include <algorithm>

#include "frontend/source/encoding.h"

namespace wgc::frontend {
namespace {

constexpr std::size_t mark_spacing = 4096;
constexpr int excerpt_reach = 60;  // characters on either side of the column

}  // namespace

SourceFile::LineAndColumn SourceFile::advance(LineAndColumn from, std::size_t begin, std::size_t end) const {
  for (std::size_t i = begin; i < end; ++i) {
    if (text_[i] == '\n' || (text_[i] == '\r' && text_[i + 1] != '\n')) {
      from = {from.line + 1, 1};
    } else if (!is_continuation(text_[i])) {
      ++from.column;
    }
  }
  return from;
}

Location SourceFile::locate(std::size_t offset) const {
  if (original_ != nullptr) {
    const auto after = std::ranges::upper_bound(links_, offset, {}, &Link::offset);
    return original_->locate(after == links_.begin() ? 0 : std::prev(after)->original_offset);
  }
  offset = std::min(offset, text_.size());
  const std::size_t mark = offset / mark_spacing;
  if (marks_.empty()) marks_.emplace_back();
  for (std::size_t i = marks_.size(); i <= mark; ++i) {
    marks_.push_back(advance(marks_.back(), (i - 1) * mark_spacing, i * mark_spacing));
  }
  const auto [line, column] = advance(marks_[mark], mark * mark_spacing, offset);

  int before = std::min(column - 1, excerpt_reach);
  std::size_t begin = offset;
  for (int left = before; left > 0;) left -= is_continuation(text_[--begin]) ? 0 : 1;
  for (; begin < offset && (text_[begin] == ' ' || text_[begin] == '\t'); ++begin) --before;

  // Control characters would move the caret, or command the terminal.
  std::string excerpt;
  std::string_view rest = std::string_view(text_).substr(begin);
  for (int i = 0; i < before + excerpt_reach && !rest.empty() && rest[0] != '\n' && rest[0] != '\r'; ++i) {
    const Character character = first_character(rest);
    excerpt += is_control(character.code) ? " " : rest.substr(0, character.size);
    rest.remove_prefix(character.size);
  }
  excerpt.erase(excerpt.find_last_not_of(' ') + 1);
  return {name_, line, column, std::move(excerpt), before + 1};
}

Location Origin::locate() const {
  if (file == nullptr) return {};
  return offset == whole_file ? Location{file->name()} : file->locate(offset);
}

}  // namespace wgc::frontend
