// The numbers, texts and records that region files are made of.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <string>
#include <string_view>

#include "tools/errors.h"

namespace wgc::tools::regions {

static_assert(std::endian::native == std::endian::little, "numbers are copied as they lie in memory");

// Bytes that wgc cannot have written. Generating them again mends it.
struct Damage : Failure {
  using Failure::Failure;
};

class ByteWriter {
 public:
  template <typename Number>
  void put(std::type_identity_t<Number> value) {
    put_array(&value, 1);
  }

  template <typename Number>
  void put_array(const Number* values, std::size_t count) {
    bytes_.append(reinterpret_cast<const char*>(values), count * sizeof(Number));
  }

  void put_size(std::size_t size) { put<std::uint32_t>(static_cast<std::uint32_t>(size)); }
  void put_bytes(std::string_view bytes) { bytes_ += bytes; }

  void put_text(std::string_view text) {
    put_size(text.size());
    put_bytes(text);
  }

  void put_optional_text(const char* text) {
    put<std::uint8_t>(text != nullptr);
    if (text != nullptr) put_text(text);
  }

  // `fill` puts the content.
  void put_record(std::string_view tag, const auto& fill) {
    put_bytes(tag);
    put_size(0);
    const std::size_t start = bytes_.size();
    fill();
    const auto size = static_cast<std::uint32_t>(bytes_.size() - start);
    std::memcpy(&bytes_[start - sizeof size], &size, sizeof size);
  }

  const std::string& bytes() const& { return bytes_; }
  std::string bytes() && { return std::move(bytes_); }
  void clear() { bytes_.clear(); }

 private:
  std::string bytes_;
};

// Throws Damage rather than read past the end.
class ByteReader {
 public:
  explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

  std::string_view take_bytes(std::size_t count) {
    if (count > rest_.size()) throw Damage("a record ends too early");
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }

  template <typename Number>
  void take_array(Number* values, std::size_t count) {
    const std::string_view bytes = take_bytes(count * sizeof(Number));
    std::memcpy(values, bytes.data(), bytes.size());
  }

  template <typename Number>
  Number take() {
    Number value;
    take_array(&value, 1);
    return value;
  }

  std::string_view take_text() { return take_bytes(take<std::uint32_t>()); }

  // Of the records that follow, the content of the one with this tag.
  ByteReader record(std::string_view tag) const {
    for (ByteReader records = *this; !records.rest_.empty();) {
      const bool found = records.take_bytes(tag.size()) == tag;
      const std::string_view content = records.take_text();
      if (found) return ByteReader(content);
    }
    throw Damage("the record " + std::string(tag) + " is missing");
  }

 private:
  std::string_view rest_;
};

}  // namespace wgc::tools::regions
