// The values of arguments. Each parser takes the whole text or throws a UsageError that says what it expected.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include <wgc.h>

namespace wgc::tools {

struct ChunkPosition {
  std::int32_t x, z;
};

// Also `nan`, `inf` and `-inf`.
std::optional<double> to_number(std::string_view text);

// Signed or unsigned: the seed is the 64 bits.
std::int64_t parse_seed(std::string_view text);
std::uint32_t parse_count(std::string_view text, std::uint32_t least, std::uint32_t most);
ChunkPosition parse_chunk(std::string_view text);
wgc_area parse_area(std::string_view text);

// The index of the text among the choices.
std::size_t parse_choice(std::string_view text, const std::vector<std::string_view>& choices);

}  // namespace wgc::tools
