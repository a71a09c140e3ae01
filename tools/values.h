// The values of arguments. Each parser takes the whole text or throws a UsageError that says what it expected.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include <wgc.h>

namespace wgc::tools {

struct ChunkPosition {
  std::int32_t x, z;
};

// Also `nan`, `inf` and `-inf`.
std::optional<double> to_number(std::string_view text);

// Whole numbers with commas between them. `expected` describes them for the message.
void parse_integers(std::string_view text, std::string_view expected, std::span<std::int32_t> values);

template <std::size_t Count>
std::array<std::int32_t, Count> parse_integers(std::string_view text, std::string_view expected) {
  std::array<std::int32_t, Count> values{};
  parse_integers(text, expected, values);
  return values;
}

// Signed or unsigned: the seed is the 64 bits.
std::int64_t parse_seed(std::string_view text);
std::uint32_t parse_count(std::string_view text, std::uint32_t least, std::uint32_t most);
ChunkPosition parse_chunk(std::string_view text);
wgc_area parse_area(std::string_view text);

// The index of the text among the choices.
std::size_t parse_choice(std::string_view text, const std::vector<std::string_view>& choices);

}  // namespace wgc::tools
