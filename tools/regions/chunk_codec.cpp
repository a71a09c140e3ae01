#include "tools/regions/chunk_codec.h"

#include <algorithm>

namespace wgc::tools::regions {
namespace {

void put_layer(ByteWriter& writer, const wgc_section* layer) {
  for (const wgc_section& section : std::span(layer, WGC_SECTION_COUNT)) put_section(writer, section);
}

// Block entities and entities differ only in the type of their coordinates.
template <typename Entity>
void put_entities(ByteWriter& writer, const Entity* entities, std::uint32_t count) {
  writer.put_size(count);
  for (const Entity& entity : std::span(entities, count)) {
    for (const auto coordinate : {entity.x, entity.y, entity.z}) writer.put_array(&coordinate, 1);
    writer.put_text(entity.json);
  }
}

template <typename Entity>
std::vector<Entity> take_entities(ByteReader reader, std::deque<std::string>& texts) {
  using Coordinate = decltype(Entity::x);
  std::vector<Entity> entities;
  for (auto left = reader.take<std::uint32_t>(); left > 0; --left) {
    const auto [x, y, z] = reader.take<std::array<Coordinate, 3>>();
    entities.push_back({x, y, z, texts.emplace_back(reader.take_text()).c_str()});
  }
  return entities;
}

}  // namespace

std::string ChunkEncoder::encode(const wgc_chunk& chunk) {
  writer_.clear();
  writer_.put_record("BLCK", [&] { put_layer(writer_, chunk.blocks); });
  writer_.put_record("ENVI", [&] { put_layer(writer_, chunk.environments); });
  writer_.put_record("BIOM", [&] { writer_.put_array(chunk.biomes, column_count); });
  writer_.put_record("TINT", [&] { writer_.put_array(chunk.tints, column_count); });
  writer_.put_record("BENT", [&] { put_entities(writer_, chunk.block_entities, chunk.block_entity_count); });
  writer_.put_record("ENTS", [&] { put_entities(writer_, chunk.entities, chunk.entity_count); });
  return compressor_.compress(writer_.bytes());
}

const wgc_section* StoredChunk::Layer::take(ByteReader reader, std::size_t value_count) {
  for (int i = 0; i < WGC_SECTION_COUNT; ++i) {
    sections[i] = take_section(reader, value_count);
    views[i] = sections[i].view();
  }
  return views.data();
}

StoredChunk::StoredChunk(ChunkPosition position, std::string_view frame, const Names& names)
    : wgc_chunk{.x = position.x, .z = position.z} {
  const std::string bytes = decompress(frame);
  const ByteReader records(bytes);
  blocks = blocks_.take(records.record("BLCK"), names.materials.size());
  environments = environments_.take(records.record("ENVI"), names.environments.size());

  records.record("BIOM").take_array(biomes_.data(), column_count);
  if (std::ranges::max(biomes_) >= names.biomes.size()) throw Damage("a biome has no name");
  biomes = biomes_.data();
  records.record("TINT").take_array(tints_.data(), column_count);
  tints = tints_.data();

  block_entities_ = take_entities<wgc_block_entity>(records.record("BENT"), texts_);
  block_entity_count = static_cast<std::uint32_t>(block_entities_.size());
  block_entities = block_entities_.data();
  entities_ = take_entities<wgc_entity>(records.record("ENTS"), texts_);
  entity_count = static_cast<std::uint32_t>(entities_.size());
  entities = entities_.data();
}

}  // namespace wgc::tools::regions
