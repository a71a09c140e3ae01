// The binary formats. The ending of the first file's name says which:
//
//   .names   the names of a region file before compression; the other files are its chunks
//   .wgcr    a whole region file
//   .so      a compiled world, which is checked and never loaded
//   .zip     a pack
//   .paths   the paths in such a pack, one a line; the other files are their contents
//
// Checksums are made to fit, so that the code behind them is reached.
#include <cstring>
#include <sstream>

#include <xxhash.h>
#include <zlib.h>

#include "compiler/llvm/seal.h"
#include "frontend/source/pack.h"
#include "runtime/program/archive.h"
#include "tests/fuzz/exercise.h"
#include "tools/chunk_json.h"
#include "tools/regions/chunk_codec.h"
#include "tools/regions/folder_source.h"
#include "tools/regions/region_file.h"

using namespace wgc;
using namespace wgc::tools;

namespace {

// What a chunk decodes to must also survive being written again.
void check_chunk(const wgc_chunk& chunk, const ChunkSource& source) {
  const ChunkJson json(source.info(), source.materials());
  const regions::Names names(regions::encode_names(source.info(), source.materials()));
  const regions::StoredChunk again({chunk.x, chunk.z}, regions::ChunkEncoder().encode(chunk), names);
  fuzz::require(json.line(again) == json.line(chunk), "a chunk changes when it is written again");
}

void read_region(const std::string& bytes) {
  const fuzz::Unpacked folder({{"r.0.0.wgcr", bytes}});
  try {
    const auto source = regions::open_folder({.sources = {folder.find().parent_path()}});
    if (const std::optional<wgc_area> area = source->extent())
      source->visit({*area, 1}, [&](const wgc_chunk& chunk) { check_chunk(chunk, *source); });
  } catch (const Failure& failure) {
    fuzz::format_diagnostics({{.message = failure.what()}});
  }
}

std::string region_of_parts(const std::vector<fuzz::File>& parts) {
  regions::Compressor compressor;
  regions::Frames frames;
  for (std::size_t i = 1; i < std::min<std::size_t>(parts.size(), 3); ++i)
    frames[33 * i] = compressor.compress(parts[i].content);
  return regions::encode_region({0, 0}, {"fingerprint"}, compressor.compress(parts[0].content), frames);
}

// docs/regions.md has the layout.
std::string with_sound_checksums(std::string file) {
  const auto fit = [&](std::size_t at, std::size_t begin, std::size_t size) {
    if (std::max(at + 8, begin + size) > file.size()) return;
    const std::uint64_t checksum = XXH3_64bits(&file[begin], size);
    std::memcpy(&file[at], &checksum, 8);
  };
  const auto size_at = [&](std::size_t at) -> std::size_t {
    std::uint32_t size = 0;
    if (at + 4 <= file.size()) std::memcpy(&size, &file[at], 4);
    return size;
  };
  const std::size_t head_end = 24 + size_at(12);
  std::size_t at = 41;
  if (file.size() > at && file[at - 1] != 0) at += 4 + size_at(at);  // the seed override
  at += 4 + size_at(at);                                             // the fingerprint
  for (std::size_t part = head_end + 8, gap = 6; at + 12 <= std::min(head_end, file.size()); gap = 2) {
    fit(at + 4, part, size_at(at));
    part += size_at(at);
    at += 12 + gap;
  }
  fit(16, 0, 16);
  fit(head_end, 24, head_end - 24);
  return file;
}

void check_library(std::string library) {
  using namespace compiler::native;
  for (const bool sealed_anew : {false, true}) {
    try {
      if (sealed_anew) seal(library);
      check_seal(library);
    } catch (const BrokenSeal& broken) {
      fuzz::format_diagnostics({{.message = broken.what()}});
    }
  }
}

// Without compression.
std::string zip_of_parts(const std::vector<fuzz::File>& parts) {
  const auto u16 = [](std::size_t value) { return to_bytes(static_cast<std::uint16_t>(value)); };
  const auto u32 = [](std::size_t value) { return to_bytes(static_cast<std::uint32_t>(value)); };
  std::string entries, list;
  std::size_t count = 0;
  std::istringstream paths(parts[0].content);
  for (std::string path; count < 50 && std::getline(paths, path); ++count) {
    const std::string& content = parts[(1 + count) % parts.size()].content;
    const std::string facts = u16(10) + std::string(8, '\0') +
                              u32(crc32_z(0, reinterpret_cast<const Bytef*>(content.data()), content.size())) +
                              u32(content.size()) + u32(content.size()) + u16(path.size()) + u16(0);
    list.append("PK\1\2").append(u16(10)).append(facts).append(10, '\0').append(u32(entries.size())).append(path);
    entries.append("PK\3\4").append(facts).append(path).append(content);
  }
  return entries + list + "PK\5\6" + u32(0) + u16(count) + u16(count) + u32(list.size()) + u32(entries.size()) + u16(0);
}

void read_zip(const std::string& bytes, Random choices) {
  const fuzz::Unpacked folder({{"pack.zip", bytes}});
  const std::filesystem::path root = choices.below(4) == 0 ? folder.find() / "mod" : folder.find();
  frontend::Reporter reporter;
  if (const std::unique_ptr<frontend::Pack> pack = frontend::open_pack(root, reporter)) {
    for (const char* start : {"", "Server", "gamelayer/"}) {
      for (const std::string& path : pack->list(start, reporter)) {
        fuzz::require(pack->has(path, reporter), "a pack lacks a file that it lists");
        pack->read(path, reporter);
      }
    }
    fuzz::exercise_world({"Main", {root}}, choices);
  }
  fuzz::format_diagnostics(std::move(reporter).finish());
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const fuzz::Bundle bundle(data, size);
  if (bundle.files.empty()) return -1;
  const auto& [path, content] = bundle.files[0];
  if (path.ends_with(".names")) read_region(region_of_parts(bundle.files));
  if (path.ends_with(".wgcr")) read_region(with_sound_checksums(content));
  if (path.ends_with(".so")) check_library(content);
  if (path.ends_with(".zip") || path.ends_with(".jar")) read_zip(content, bundle.choices());
  if (path.ends_with(".paths")) read_zip(zip_of_parts(bundle.files), bundle.choices());
  return 0;
}
