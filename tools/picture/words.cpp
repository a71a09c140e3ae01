#include "tools/picture/words.h"

#include <cctype>

namespace wgc::tools::picture {
namespace {

std::uint32_t stirred(std::uint32_t hash, std::uint32_t value) {
  hash = (hash + value) * 0x9E3779B1;
  return hash ^ hash >> 15;
}

}  // namespace

Words::Words(std::string_view name) {
  unsigned char before = ' ';
  for (const unsigned char c : name) {
    if (std::isupper(c) != 0 && std::islower(before) != 0) text_ += ' ';
    text_ += static_cast<char>(std::isalpha(c) != 0 ? std::tolower(c) : ' ');
    hash_ = stirred(hash_, std::tolower(c));
    before = c;
  }
  text_ += ' ';
}

bool Words::have_starts(std::string_view wanted) const {
  const std::size_t space = wanted.find(' ');
  return text_.find(' ' + std::string(wanted.substr(0, space))) != std::string::npos &&
         (space == std::string_view::npos || have_starts(wanted.substr(space + 1)));
}

bool Words::have(std::string_view word) const { return text_.find(' ' + std::string(word) + ' ') != std::string::npos; }

Colour Words::own_colour(std::uint32_t number) const { return colour_of(stirred(stirred(hash_, number), 1)); }

}  // namespace wgc::tools::picture
