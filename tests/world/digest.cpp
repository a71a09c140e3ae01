#include "tests/world/digest.h"

#include <span>

#include "runtime/program/archive.h"

namespace wgc::test {

std::size_t digest(const wgc_chunk& chunk) {
  archive::Writer write;
  const auto add = [&](const auto* values, std::size_t count) {
    if (values != nullptr) write.bytes.append(reinterpret_cast<const char*>(values), count * sizeof *values);
  };
  for (const wgc_section* layer : {chunk.blocks, chunk.environments}) {
    for (const wgc_section& section : std::span(layer, WGC_SECTION_COUNT)) {
      add(section.palette, section.palette_size);
      add(section.indices, 4096);
    }
  }
  add(chunk.biomes, 1024);
  add(chunk.tints, 1024);
  for (const wgc_entity& e : std::span(chunk.entities, chunk.entity_count))
    write.bytes += to_bytes(e.x, e.y, e.z) + e.json;
  for (const wgc_block_entity& e : std::span(chunk.block_entities, chunk.block_entity_count)) {
    write.bytes += to_bytes(e.x, e.y, e.z) + e.json;
  }
  return std::hash<std::string>{}(write.bytes);
}

}  // namespace wgc::test
