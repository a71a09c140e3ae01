// The colours that a user has chosen, by name:
//
//   {"blocks": {"Rock_Stone": "#808080", "Plant_*": "hidden"}, "fluids": {...}, "biomes": {...}}
#pragma once

#include <filesystem>
#include <map>
#include <optional>

#include "frontend/diagnostic.h"
#include "tools/picture/colour.h"

namespace wgc::tools::picture {

struct Choice {
  Colour colour;
  bool hidden = false;
};

// Letter case does not count, and `*` in a pattern stands for any text.
class Choices {
 public:
  // False if the pattern is there already.
  bool add(std::string_view pattern, Choice choice);

  // The name's own choice, or else that of the first pattern that fits.
  std::optional<Choice> find(std::string_view name) const;

 private:
  std::map<std::string, Choice> by_text_;
  std::vector<std::string> patterns_;
};

struct ChosenColours {
  Choices blocks, fluids, biomes;
};

// Nothing if there is an error among the diagnostics.
std::optional<ChosenColours> read_colour_file(const std::filesystem::path& path,
                                              std::vector<frontend::Diagnostic>& diagnostics);

}  // namespace wgc::tools::picture
