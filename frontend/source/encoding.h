// From the bytes of a file to UTF-8.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace wgc::frontend {

enum class Encoding : std::uint8_t { Utf8, Utf8WithMark, Utf16, Utf32 };

struct DecodedText {
  std::string text;
  Encoding encoding = Encoding::Utf8;
  bool is_garbled = false;  // it had invalid bytes, which have become U+FFFD
};

inline constexpr std::string_view replacement_bytes = "\uFFFD";

DecodedText decode_text(std::string bytes);

// With U+FFFD for all that is not UTF-8, lone surrogates included.
std::string valid_text(std::string bytes);

// Hosts get names as C strings in UTF-8, but JSON's escapes can spell more than those hold.
inline bool is_valid_name(const std::string& name) {
  return name.find('\0') == std::string::npos && name == valid_text(name);
}

struct Character {
  char32_t code;
  std::size_t size;
};

// Of text that is not empty. Invalid bytes give U+FFFD.
Character first_character(std::string_view text);

// A low surrogate joins a high one before it. Lone ones are kept, since they count in the hash of a seed.
void append_utf16(std::string& text, char16_t unit);

constexpr bool is_continuation(char byte) { return (byte & 0xC0) == 0x80; }
constexpr bool is_control(char32_t code) { return code < 0x20 || (code >= 0x7F && code <= 0x9F); }

}  // namespace wgc::frontend
