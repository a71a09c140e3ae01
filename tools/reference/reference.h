// The man page and the shells' completions. They are written from what the commands declare, so they cannot drift.
#pragma once

#include "tools/command_line.h"

namespace wgc::tools {

// The program itself comes first, under the name "wgc".
using Reference = std::span<const DeclaredCommand>;

std::string man_page(Reference reference, std::string_view version);
std::string bash_completion(Reference reference);
std::string zsh_completion(Reference reference);
std::string fish_completion(Reference reference);

// With a backslash before each of the special characters.
inline std::string escaped(std::string_view text, std::string_view special) {
  std::string result;
  for (const char letter : text) {
    if (special.find(letter) != std::string_view::npos) result += '\\';
    result += letter;
  }
  return result;
}

}  // namespace wgc::tools
