// Writes an entry of the program's tables as `Name(member, member, ...)`, in the order of its declaration.
#pragma once

#include <string>

#include <fmt/format.h>

#include "runtime/program/archive.h"
#include "runtime/program/index.h"

namespace wgc::ir {

template <typename T>
constexpr std::string_view unqualified_name() {
  std::string_view name = __PRETTY_FUNCTION__;
  name.remove_suffix(1);
  return name.substr(name.find_last_of(": ") + 1);
}

template <typename T>
std::string describe(const T& value) {
  if constexpr (std::is_same_v<T, std::string>) {
    return fmt::format("{:?}", value);
  } else if constexpr (std::is_same_v<T, Index>) {
    return value == none ? "none" : fmt::format("#{}", value);
  } else if constexpr (std::is_enum_v<T>) {
    return fmt::to_string(static_cast<int>(value));
  } else if constexpr (archive::Scalar<T>) {
    return fmt::to_string(value);
  } else if constexpr (archive::Variant<T>) {
    return std::visit(
        []<typename Case>(const Case& each) { return std::string(unqualified_name<Case>()) + describe(each); }, value);
  } else {
    std::vector<std::string> parts;
    auto add = [&](const auto& part) { parts.push_back(describe(part)); };
    if constexpr (archive::Sequence<T>) {
      for (const auto& element : value) add(element);
      return fmt::format("[{}]", fmt::join(parts, ", "));
    } else {
      archive::each_member(value, add);
      return fmt::format("({})", fmt::join(parts, ", "));
    }
  }
}

}  // namespace wgc::ir
