// Changes PNG files in ways that their checksums and their compression do not undo.
#pragma once

#include <string>

#include "runtime/random.h"

namespace wgc::fuzz {

// With any header, and mostly with the colours that `text` spells as #rrggbb.
std::string random_png(std::string_view text, Random& random);

void repair_png_checksums(std::string& png);

}  // namespace wgc::fuzz
