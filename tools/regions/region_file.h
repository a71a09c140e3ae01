// The layout of a region file: a preamble, a head with a checksum for each part, the names and the chunks.
// docs/regions.md gives it byte by byte.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "tools/regions/bytes.h"
#include "tools/regions/descriptor.h"
#include "tools/regions/grid.h"

namespace wgc::tools::regions {

// What decides the content of every chunk.
struct Origin {
  std::string description() const;
  bool operator==(const Origin&) const = default;

  std::string fingerprint;
  std::int64_t seed = 0;
  std::optional<std::string> seed_override;
};

// The compressed chunks of a region by slot, empty where there is none.
using Frames = std::array<std::string, slot_count>;

std::string encode_region(Region region, const Origin& origin, std::string_view names_frame, const Frames& frames);

// Whatever it returns has passed its checksum; otherwise it throws Damage, which does not name the file. A file that
// is of a later format, or that the system cannot read, is a plain Failure.
class RegionFile {
 public:
  // Reads the head. Nothing if there is no such file.
  static std::optional<RegionFile> open(const std::filesystem::path& path, Region region);

  const Origin& origin() const { return origin_; }
  void require_origin(const Origin& expected) const;

  // The chunks that the head lists, be they sound or not.
  const Slots& slots() const { return slots_; }

  std::string names() const;  // decompressed
  std::string frame(int slot) const;
  void check_length() const;

 private:
  struct Part {
    std::uint64_t offset = 0;
    std::uint32_t size = 0;
    std::uint64_t checksum = 0;
  };

  RegionFile(std::filesystem::path path, Descriptor file, Region region);
  std::string read_head() const;
  Part take_part(ByteReader& head);
  std::string read(std::uint64_t offset, std::size_t size) const;
  std::string read(const Part& part) const;

  std::filesystem::path path_;
  Descriptor file_;
  std::uint64_t length_ = 0, stated_length_ = 0;
  Origin origin_;
  Part names_;
  Slots slots_;
  std::vector<Part> chunks_{slot_count};
};

}  // namespace wgc::tools::regions
