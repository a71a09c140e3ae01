#include "tests/fuzz/png_mutator.h"

#include <algorithm>
#include <charconv>
#include <vector>

#include <zlib.h>

namespace wgc::fuzz {
namespace {

constexpr std::string_view signature = "\x89PNG\r\n\x1a\n";

std::string big_endian(std::size_t value, int size = 4) {
  std::string bytes;
  while (size-- > 0) bytes += static_cast<char>(value >> 8 * size);
  return bytes;
}

std::string checksum(std::string_view bytes) {
  return big_endian(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

std::string chunk(const char* type, const std::string& content) {
  return big_endian(content.size()) + type + content + checksum(type + content);
}

std::string deflated(const std::string& bytes) {
  uLongf size = compressBound(bytes.size());
  std::string packed(size, '\0');
  compress(reinterpret_cast<Bytef*>(packed.data()), &size, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
  return packed.substr(0, size);
}

// Three bytes each, and at least one.
std::vector<std::string> colours_in(std::string_view text) {
  std::vector<std::string> colours;
  for (std::size_t at = text.find('#'); at != std::string_view::npos && colours.size() < 200;
       at = text.find('#', at + 1)) {
    std::uint32_t colour = 0;
    std::from_chars(text.data() + at + 1, text.data() + text.size(), colour, 16);
    colours.push_back(big_endian(colour, 3));
  }
  if (colours.empty()) colours.push_back(big_endian(0, 3));
  return colours;
}

}  // namespace

std::string random_png(std::string_view text, Random& random) {
  enum ColourType : std::uint8_t { Rgb = 2, Indexed = 3, Rgba = 6 };
  const std::vector<std::string> colours = colours_in(text);
  const int width = 1 + random.below(1 << random.below(8));
  const int height = 1 + random.below(1 << random.below(8));
  const ColourType type = std::array{Rgb, Indexed, Rgba}[random.below(3)];
  const int patchiness = 1 << random.below(8);
  std::string rows;
  int colour = 0;
  for (int i = 0; i < width * height; ++i) {
    if (i % width == 0) rows += '\0';
    if (random.below(patchiness) == 0) colour = random.below(static_cast<int>(colours.size()));
    rows += type == Indexed ? big_endian(colour, 1) : colours[colour] + (type == Rgba ? "a" : "");
  }

  // Under an odd header the pixels are noise, and zeros make sure that there are enough.
  const bool is_odd = random.below(4) == 0;
  if (is_odd) rows = std::string(8 * rows.size(), '\0');
  std::string png(signature);
  png += chunk("IHDR", big_endian(width) + big_endian(height) + big_endian(is_odd ? 1 << random.below(5) : 8, 1) +
                           big_endian(type, 1) + big_endian(is_odd ? random.below(2) : 0, 3));
  std::string palette;
  for (const std::string& each : colours) palette += each;
  if (type == Indexed) png += chunk("PLTE", palette);
  if (random.below(4) == 0) png += chunk("tRNS", std::string(type == Indexed ? 1 : 6, '\0'));
  return png + chunk("IDAT", deflated(rows)) + chunk("IEND", "");
}

void repair_png_checksums(std::string& png) {
  for (std::size_t at = signature.size(); at + 12 <= png.size();) {
    std::size_t size = 0;
    for (const char byte : png.substr(at, 4)) size = size << 8 | static_cast<std::uint8_t>(byte);
    if (at + 12 + size > png.size()) return;
    png.replace(at + 8 + size, 4, checksum(png.substr(at + 4, 4 + size)));
    at += 12 + size;
  }
}

}  // namespace wgc::fuzz
