// Semantic versions, which choose among the version packs of a world.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace wgc::frontend::masks {

// The members are in the order of their precedence.
struct Version {
  static std::optional<Version> parse(std::string_view text);

  auto operator<=>(const Version&) const = default;

  std::uint64_t major = 0, minor = 0, patch = 0;
  bool is_release = true;
  std::vector<std::variant<std::uint64_t, std::string>> pre_release;
};

}  // namespace wgc::frontend::masks
