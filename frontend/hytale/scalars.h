// Decodes the values that are a single number or text inside wgc.
#pragma once

#include "frontend/hytale/schema.h"
#include "frontend/source/json.h"

namespace wgc::frontend::hytale {

// For a key that takes numbers, integers, flags, colours or choices. Nothing after an error.
std::optional<double> decode_scalar(const Key& key, Json json, Reporter& reporter);

std::optional<std::string> decode_string(const Key& key, Json json, Reporter& reporter);

void report_wrong_kind(std::string_view key, Json json, std::string_view wanted, Reporter& reporter);

// Why the value fails the key's check, if it does.
std::optional<std::string> failed_check(const Key& key, const Data& data);

}  // namespace wgc::frontend::hytale
