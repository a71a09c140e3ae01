// A name as the words in it, from which colours are guessed.
#pragma once

#include <string>

#include "tools/picture/colour.h"

namespace wgc::tools::picture {

class Words {
 public:
  // "Rock_Stone", "rock stone" and "RockStone2" have the words rock and stone.
  explicit Words(std::string_view name);

  // Whether each of `wanted`, which spaces divide, starts a word.
  bool have_starts(std::string_view wanted) const;
  bool have(std::string_view word) const;

  // Arbitrary, but always the same for a name and a number. Letter case does not count.
  Colour own_colour(std::uint32_t number = 0) const;

 private:
  std::string text_ = " ";  // in lower case, with a space on each side of a word
  std::uint32_t hash_ = 0;
};

}  // namespace wgc::tools::picture
