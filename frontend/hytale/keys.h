// The vocabulary in which entries state their keys: name, default, help, check.
#pragma once

#include <memory>

#include "frontend/hytale/schema.h"

namespace wgc::frontend::hytale {

inline constexpr Check positive{.wanted = "above 0", .low = 0, .excludes_zero = true};
inline constexpr Check not_negative{.wanted = "0 or more", .low = 0};
inline constexpr Check fraction{.wanted = "from 0 to 1", .low = 0, .high = 1};
inline constexpr Check no_zero{.wanted = "other than 0 on every axis", .excludes_zero = true};
inline constexpr Check direction{.wanted = "longer than 0", .needs_length = true};

inline constexpr Point upward{0, 1, 0};

using Word = std::string_view;

Key number(Word name, double fallback, Word help, const Check& check = {});
Key number32(Word name, double fallback, Word help, const Check& check = {});
Key integer(Word name, double fallback, Word help, const Check& check = {});
Key flag(Word name, bool fallback, Word help);
Key text(Word name, Word fallback, Word help);
Key constant_name(Word name, Word help);
Key vector(Word name, Point fallback, Word help, const Check& check = {});
Key integer_vector(Word name, Point fallback, Word help, const Check& check = {});
Key colour(Word name, std::uint32_t fallback, Word help);
Key choice(Word name, std::vector<Word> choices, Word help);  // the first is the default
Key child(Word name, FamilyRef family, Word help);
Key child_or_id(Word name, FamilyRef family, Word help);
Key list(Word name, FamilyRef family, Word help);
Key obsolete(Word name, Word warning);

Key seed(Word fallback, Word help = "joins the world's seed; equal texts give equal randomness");
Key skip();
Key export_as();
Key single_instance();

// An object without a Type, described at the one place that uses it.
FamilyRef record(Word name, Word help, std::vector<Key> keys, const Rules& rules = {});

// The Type `Imported`, which is the same in every family.
Entry imported();

const Family& vectors();
const Family& integer_vectors();

}  // namespace wgc::frontend::hytale
