#include "tools/picture/biome_colours.h"

#include <cmath>

#include "tools/picture/words.h"

namespace wgc::tools::picture {
namespace {

struct Hint {
  std::string_view word;
  std::uint32_t colour;
};

// The first that starts a word counts.
// clang-format off
constexpr Hint hints[] = {
    {"river", 0x4C9CD8},  {"lake", 0x4C9CD8},     {"ocean", 0x24508C},  {"shore", 0xE8DCA4},  {"beach", 0xE8DCA4},
    {"mountain", 0x94908C}, {"peak", 0xC8C8CC},   {"glacia", 0xC4E4F0}, {"snow", 0xECF0F4},   {"tundra", 0xB4C8C0},
    {"oasis", 0x48B890},  {"desert", 0xDCB060},   {"dune", 0xDCB060},   {"mesa", 0xC06C3C},   {"savanna", 0xB8B050},
    {"volcan", 0x8C3828}, {"swamp", 0x54683C},    {"jungle", 0x208838}, {"taiga", 0x38705C},  {"forest", 0x387434},
    {"wood", 0x387434},   {"sea", 0x24508C},      {"plain", 0x8CBC58},  {"meadow", 0x8CBC58}, {"hill", 0x74A050},
};
// clang-format on

constexpr int tries = 48;
constexpr float far_enough = 0.2F;
constexpr std::size_t most_kept_apart = 256;  // more cannot be told apart anyway

// Later tries stray further from the hint.
Colour candidate(const Words& words, int attempt) {
  const Colour own = mix(words.own_colour(attempt), colour_of(0xB0B0B0), 0.2F);
  for (const Hint& hint : hints) {
    if (words.have_starts(hint.word)) return mix(colour_of(hint.colour), own, static_cast<float>(attempt) / tries);
  }
  return own;
}

Colour apart_from(std::span<const Colour> taken, const Words& words) {
  Colour best;
  float best_gap = -1;
  for (int attempt = 0; attempt < tries && best_gap < far_enough; ++attempt) {
    const Colour colour = candidate(words, attempt);
    float gap = far_enough;
    for (const Colour other : taken)
      gap = std::min(gap, std::hypot(colour.red - other.red, colour.green - other.green, colour.blue - other.blue));
    if (gap <= best_gap) continue;
    best = colour;
    best_gap = gap;
  }
  return best;
}

}  // namespace

std::vector<Pixel> biome_colours(std::span<const char* const> names, const ChosenColours& chosen) {
  // By name, so that the order of a world's biomes does not show.
  std::multimap<std::string_view, std::size_t> open;
  std::vector<Pixel> pixels(names.size());
  std::vector<Colour> taken;
  const auto give = [&](std::size_t index, Colour colour) {
    pixels[index] = pixel_of(colour);
    if (taken.size() < most_kept_apart) taken.push_back(colour);
  };
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (const std::optional<Choice> choice = chosen.biomes.find(names[index])) {
      give(index, choice->colour);
    } else {
      open.emplace(names[index], index);
    }
  }
  for (const auto& [name, index] : open) give(index, apart_from(taken, Words(name)));
  return pixels;
}

}  // namespace wgc::tools::picture
