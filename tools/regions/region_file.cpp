#include "tools/regions/region_file.h"

#include <algorithm>

#include <fcntl.h>
#include <sys/stat.h>
#include <xxhash.h>

#include "tools/regions/compression.h"

namespace wgc::tools::regions {
namespace {

constexpr std::string_view magic = "\x89WGCR\r\n\x1a";
constexpr std::uint32_t format_version = 1;
constexpr std::size_t checksum_size = sizeof(std::uint64_t);
constexpr std::size_t preamble_size = 16;
constexpr std::size_t head_offset = preamble_size + checksum_size;

std::uint64_t checksum_of(std::string_view bytes) { return XXH3_64bits(bytes.data(), bytes.size()); }

void put_sealed(ByteWriter& writer, std::string_view bytes) {
  writer.put_bytes(bytes);
  writer.put<std::uint64_t>(checksum_of(bytes));
}

bool is_sealed(std::string_view bytes) {
  ByteReader reader(bytes);
  const std::string_view content = reader.take_bytes(bytes.size() - checksum_size);
  return reader.take<std::uint64_t>() == checksum_of(content);
}

std::string encode_head(Region region, const Origin& origin, std::string_view names_frame, const Frames& frames) {
  ByteWriter head;
  const auto put_part = [&](std::string_view frame) {
    head.put_size(frame.size());
    head.put<std::uint64_t>(checksum_of(frame));
  };
  head.put<std::int32_t>(region.x);
  head.put<std::int32_t>(region.z);
  head.put<std::int64_t>(origin.seed);
  head.put_optional_text(origin.seed_override ? origin.seed_override->c_str() : nullptr);
  head.put_text(origin.fingerprint);
  put_part(names_frame);
  head.put_size(slot_count - std::ranges::count_if(frames, &std::string::empty));
  for (std::uint16_t slot = 0; slot < slot_count; ++slot) {
    if (frames[slot].empty()) continue;
    head.put<std::uint16_t>(slot);
    put_part(frames[slot]);
  }
  return head.bytes();
}

}  // namespace

std::string Origin::description() const {
  return fmt::format("world {} with seed {}{}", fingerprint, seed,
                     seed_override ? fmt::format(" and seed override '{}'", *seed_override) : "");
}

std::string encode_region(Region region, const Origin& origin, std::string_view names_frame, const Frames& frames) {
  const std::string head = encode_head(region, origin, names_frame, frames);
  ByteWriter preamble;
  preamble.put_bytes(magic);
  preamble.put<std::uint32_t>(format_version);
  preamble.put_size(head.size());

  ByteWriter file;
  put_sealed(file, preamble.bytes());
  put_sealed(file, head);
  file.put_bytes(names_frame);
  for (const std::string& frame : frames) file.put_bytes(frame);
  return std::move(file).bytes();
}

std::optional<RegionFile> RegionFile::open(const std::filesystem::path& path, Region region) {
  Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));  // a pipe must not make this wait
  if (file.is_open()) return RegionFile(path, std::move(file), region);
  if (errno != ENOENT) cannot("read", path);
  return std::nullopt;
}

RegionFile::RegionFile(std::filesystem::path path, Descriptor file, Region region)
    : path_(std::move(path)), file_(std::move(file)) {
  struct stat status{};
  if (::fstat(file_.number(), &status) != 0) cannot("read", path_);
  if (!S_ISREG(status.st_mode)) throw Failure(fmt::format("{} is not a regular file", path_.string()));
  length_ = status.st_size;

  const std::string bytes = read_head();
  stated_length_ = head_offset + bytes.size() + checksum_size;
  ByteReader head(bytes);
  const Region stated{head.take<std::int32_t>(), head.take<std::int32_t>()};
  if (stated != region) throw Damage(fmt::format("it holds region {},{}", stated.x, stated.z));
  origin_.seed = head.take<std::int64_t>();
  if (head.take<std::uint8_t>() != 0) origin_.seed_override = head.take_text();
  origin_.fingerprint = head.take_text();
  names_ = take_part(head);
  int previous = -1;
  for (auto left = head.take<std::uint32_t>(); left > 0; --left) {
    const int slot = head.take<std::uint16_t>();
    if (slot <= previous || slot >= slot_count) throw Damage("its list of chunks is out of order");
    slots_.set(slot);
    chunks_[slot] = take_part(head);
    previous = slot;
  }
}

// The preamble has a checksum of its own, so that a flipped bit in the version is not taken for a later format.
std::string RegionFile::read_head() const {
  const std::string bytes = read(0, head_offset);
  ByteReader preamble(bytes);
  if (preamble.take_bytes(magic.size()) != magic) throw Damage("it does not start as a region file does");
  if (!is_sealed(bytes)) throw Damage("the checksum of its preamble is wrong");
  if (const auto version = preamble.take<std::uint32_t>(); version != format_version) {
    throw Failure(fmt::format("{} has format {}, and this wgc knows only format {}; use a newer wgc", path_.string(),
                              version, format_version));
  }
  const std::size_t size = preamble.take<std::uint32_t>();
  std::string head = read(head_offset, size + checksum_size);
  if (!is_sealed(head)) throw Damage("the checksum of its head is wrong");
  head.resize(size);
  return head;
}

RegionFile::Part RegionFile::take_part(ByteReader& head) {
  const Part part{stated_length_, head.take<std::uint32_t>(), head.take<std::uint64_t>()};
  stated_length_ += part.size;
  return part;
}

void RegionFile::require_origin(const Origin& expected) const {
  if (origin_ == expected) return;
  throw Failure(fmt::format("{} belongs to {}, not to {}; each world and seed needs a folder of its own",
                            path_.string(), origin_.description(), expected.description()));
}

std::string RegionFile::names() const { return decompress(read(names_)); }

std::string RegionFile::frame(int slot) const { return read(chunks_[slot]); }

void RegionFile::check_length() const {
  if (length_ != stated_length_) throw Damage(fmt::format("it has {} bytes instead of {}", length_, stated_length_));
}

std::string RegionFile::read(std::uint64_t offset, std::size_t size) const {
  if (offset + size > length_) throw Damage("the file is cut short");
  std::string bytes(size, '\0');
  for (std::size_t done = 0; done < size;) {
    const ssize_t count = ::pread(file_.number(), &bytes[done], size - done, static_cast<off_t>(offset + done));
    if (count == 0) throw Damage("the file is cut short");
    if (count < 0 && errno != EINTR) cannot("read", path_);
    if (count > 0) done += count;
  }
  return bytes;
}

std::string RegionFile::read(const Part& part) const {
  std::string bytes = read(part.offset, part.size);
  if (checksum_of(bytes) != part.checksum) throw Damage("a checksum is wrong");
  return bytes;
}

}  // namespace wgc::tools::regions
