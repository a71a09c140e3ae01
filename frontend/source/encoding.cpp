#include "frontend/source/encoding.h"

#include <algorithm>
#include <array>

namespace wgc::frontend {
namespace {

constexpr char32_t replacement = 0xFFFD;
constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

void append(std::string& text, char32_t code) {
  const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  constexpr std::array<char32_t, 4> lead{0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(lead[more] | code >> 6 * more);
  for (int i = more - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
  std::string text;
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    const auto high = static_cast<unsigned char>(bytes[big_endian ? i : i + 1]);
    const auto low = static_cast<unsigned char>(bytes[big_endian ? i + 1 : i]);
    append_utf16(text, static_cast<char16_t>(high << 8 | low));
  }
  return text;
}

std::string from_utf32(std::string_view bytes, bool big_endian) {
  std::string text;
  for (std::size_t i = 0; i + 3 < bytes.size(); i += 4) {
    char32_t code = 0;
    for (std::size_t k = 0; k < 4; ++k)
      code = code << 8 | static_cast<unsigned char>(bytes[i + (big_endian ? k : 3 - k)]);
    append(text, std::min<char32_t>(code, 0x110000));  // which is found to be invalid later
  }
  return text;
}

void replace_invalid_bytes(DecodedText& decoded) {
  if (std::ranges::none_of(decoded.text, [](char byte) { return (byte & 0x80) != 0; })) return;
  std::string valid;
  for (std::string_view rest = decoded.text; !rest.empty();) {
    const Character character = first_character(rest);
    if (character.code == replacement && !rest.starts_with(replacement_bytes)) decoded.is_garbled = true;
    append(valid, character.code);
    rest.remove_prefix(character.size);
  }
  decoded.text = std::move(valid);
}

}  // namespace

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  if (lead < 0xC2 || lead > 0xF4) return {replacement, 1};
  const std::size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  char32_t code = lead & (0x7F >> size);
  for (std::size_t i = 1; i < size; ++i) {
    if (i == text.size() || !is_continuation(text[i])) return {replacement, i};
    code = code << 6 | (text[i] & 0x3F);
  }
  constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
  const bool is_surrogate = code >= 0xD800 && code < 0xE000;
  return {code < least[size] || code > 0x10FFFF || is_surrogate ? replacement : code, size};
}

void append_utf16(std::string& text, char16_t unit) {
  const std::size_t size = text.size();
  const bool follows_high = size >= 3 && text[size - 3] == '\xED' && (text[size - 2] & 0xF0) == 0xA0;
  if (!follows_high || (unit & 0xFC00) != 0xDC00) return append(text, unit);
  const char32_t high = (text[size - 2] & 0x0F) << 6 | (text[size - 1] & 0x3F);
  text.resize(size - 3);
  append(text, 0x10000 + (high << 10 | (unit & 0x3FF)));
}

DecodedText decode_text(std::string bytes) {
  using namespace std::string_view_literals;
  DecodedText decoded;
  const bool marked = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
    decoded = {from_utf32(bytes, bytes[0] == 0), Encoding::Utf32};
  } else if (marked || (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))) {
    // Without a mark, UTF-16 shows in the zero byte of its first character.
    decoded = {from_utf16(bytes, bytes[0] == (marked ? '\xFE' : '\0')), Encoding::Utf16};
  } else {
    if (bytes.starts_with(utf8_mark)) decoded.encoding = Encoding::Utf8WithMark;
    decoded.text = std::move(bytes);
  }
  // A tool that does not know the mark adds another.
  std::size_t start = 0;
  while (std::string_view(decoded.text).substr(start).starts_with(utf8_mark)) start += utf8_mark.size();
  decoded.text.erase(0, start);
  replace_invalid_bytes(decoded);
  return decoded;
}

std::string valid_text(std::string bytes) {
  DecodedText decoded{std::move(bytes)};
  replace_invalid_bytes(decoded);
  return std::move(decoded.text);
}

}  // namespace wgc::frontend
