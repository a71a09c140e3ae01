// Comparing names loosely.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/diagnostic.h"

namespace wgc::frontend {

// Only ASCII letters have a case here.
std::string lower_case(std::string_view text);

std::vector<std::string_view> names_in(const auto& map) {
  std::vector<std::string_view> names;
  names.reserve(map.size());
  for (const auto& entry : map) names.emplace_back(entry.first);
  return names;
}

// A note with the candidate that is probably meant, or no note if none is near.
std::vector<Note> did_you_mean(std::string_view given, std::span<const std::string_view> candidates);

}  // namespace wgc::frontend
