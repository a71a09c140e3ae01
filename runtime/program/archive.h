// Turns plain data into bytes and back: numbers, texts, vectors, arrays, variants and aggregates of those.
//
// The bytes never leave one build of wgc, since a world.so carries the runtime that reads them. They also serve as the
// identity of a value, so they hold no padding and no addresses.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace wgc {
namespace archive {

struct AnyMember {
  template <typename T>
  operator T() const;
};

template <typename T, typename... Known>
consteval std::size_t member_count() {
  if constexpr (requires { T{Known{}..., AnyMember{}}; }) {
    return member_count<T, Known..., AnyMember>();
  } else {
    return sizeof...(Known);
  }
}

template <typename T, typename Visit>
void each_member(T& value, [[maybe_unused]] Visit& visit) {
  constexpr std::size_t count = member_count<std::remove_const_t<T>>();
  static_assert(count <= 16);
  [[maybe_unused]] const auto visit_all = [&](auto&... members) { (visit(members), ...); };
#define WGC_MEMBERS(n, ...)      \
  if constexpr (count == (n)) {  \
    auto& [__VA_ARGS__] = value; \
    visit_all(__VA_ARGS__);      \
  }
  WGC_MEMBERS(1, a)
  WGC_MEMBERS(2, a, b)
  WGC_MEMBERS(3, a, b, c)
  WGC_MEMBERS(4, a, b, c, d)
  WGC_MEMBERS(5, a, b, c, d, e)
  WGC_MEMBERS(6, a, b, c, d, e, f)
  WGC_MEMBERS(7, a, b, c, d, e, f, g)
  WGC_MEMBERS(8, a, b, c, d, e, f, g, h)
  WGC_MEMBERS(9, a, b, c, d, e, f, g, h, i)
  WGC_MEMBERS(10, a, b, c, d, e, f, g, h, i, j)
  WGC_MEMBERS(11, a, b, c, d, e, f, g, h, i, j, k)
  WGC_MEMBERS(12, a, b, c, d, e, f, g, h, i, j, k, l)
  WGC_MEMBERS(13, a, b, c, d, e, f, g, h, i, j, k, l, m)
  WGC_MEMBERS(14, a, b, c, d, e, f, g, h, i, j, k, l, m, n)
  WGC_MEMBERS(15, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
  WGC_MEMBERS(16, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
#undef WGC_MEMBERS
}

template <typename T>
concept Scalar = std::is_arithmetic_v<T> || std::is_enum_v<T>;
template <typename T>
concept Variant = requires { std::variant_size<T>::value; };
template <typename T>
concept Sequence = requires(T value) { value.data(); };
template <typename T>
concept Resizable = requires(T value) { value.resize(0); };
template <typename T>
concept Bytewise = Scalar<T> || (std::is_trivially_copyable_v<T> && std::has_unique_object_representations_v<T>);

struct Writer {
  std::string bytes;

  template <typename T>
  void operator()(const T& value) {
    if constexpr (Scalar<T>) {
      bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else if constexpr (Variant<T>) {
      (*this)(static_cast<std::uint8_t>(value.index()));
      std::visit(*this, value);
    } else if constexpr (Sequence<T>) {
      if constexpr (Resizable<T>) (*this)(static_cast<std::uint32_t>(value.size()));
      if constexpr (Bytewise<typename T::value_type>) {
        bytes.append(reinterpret_cast<const char*>(value.data()), value.size() * sizeof value[0]);
      } else {
        for (const auto& element : value) (*this)(element);
      }
    } else {
      each_member(value, *this);
    }
  }
};

struct Reader {
  std::string_view rest;

  void take(void* to, std::size_t size) {
    if (size > rest.size()) throw std::runtime_error("the program's data is cut short");
    if (size != 0) std::memcpy(to, rest.data(), size);
    rest.remove_prefix(size);
  }

  template <typename T>
  T next() {
    T value{};
    (*this)(value);
    return value;
  }

  template <typename T>
  void operator()(T& value) {
    if constexpr (Scalar<T>) {
      take(&value, sizeof value);
    } else if constexpr (Variant<T>) {
      const auto index = next<std::uint8_t>();
      [&]<std::size_t... I>(std::index_sequence<I...>) {
        ((I == index ? (*this)(value.template emplace<I>()) : void()), ...);
      }(std::make_index_sequence<std::variant_size_v<T>>{});
    } else if constexpr (Sequence<T>) {
      if constexpr (Resizable<T>) value.resize(next<std::uint32_t>());
      if constexpr (Bytewise<typename T::value_type>) {
        take(value.data(), value.size() * sizeof value[0]);
      } else {
        for (auto& element : value) (*this)(element);
      }
    } else {
      each_member(value, *this);
    }
  }
};

}  // namespace archive

template <typename... T>
std::string to_bytes(const T&... values) {
  archive::Writer writer;
  (writer(values), ...);
  return std::move(writer.bytes);
}

template <typename T>
T from_bytes(std::string_view bytes) {
  return archive::Reader{bytes}.next<T>();
}

}  // namespace wgc
