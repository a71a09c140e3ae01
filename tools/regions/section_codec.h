// A section as bytes: its palette, then its indices in rows of 16 along x.
//
// zstd would take longer over plain indices than generating them did. So a row that equals the one below it costs one
// bit, and the others are packed as tightly as the palette allows.
#pragma once

#include <vector>

#include <wgc.h>

#include "tools/regions/bytes.h"

namespace wgc::tools::regions {

void put_section(ByteWriter& writer, const wgc_section& section);

struct StoredSection {
  wgc_section view() const {
    return {static_cast<std::uint32_t>(palette.size()), palette.data(), indices.empty() ? nullptr : indices.data()};
  }

  std::vector<std::uint16_t> palette, indices;
};

// Throws Damage, also for a value of `value_count` or more.
StoredSection take_section(ByteReader& reader, std::size_t value_count);

}  // namespace wgc::tools::regions
