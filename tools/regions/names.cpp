#include "tools/regions/names.h"

namespace wgc::tools::regions {

std::string encode_names(const wgc_info& info, std::span<const wgc_material> materials) {
  ByteWriter writer;
  writer.put_record("MATS", [&] {
    writer.put_size(materials.size());
    for (const wgc_material& material : materials) {
      writer.put_text(material.block);
      writer.put_optional_text(material.fluid);
      writer.put_optional_text(material.components);
      writer.put<std::uint8_t>(material.rotation);
      writer.put<std::uint8_t>(material.fluid_level);
      writer.put<std::uint8_t>(material.support);
    }
  });
  const auto put_list = [&](std::string_view tag, std::span<const char* const> names) {
    writer.put_record(tag, [&] {
      writer.put_size(names.size());
      for (const char* name : names) writer.put_text(name);
    });
  };
  put_list("BIOS", {info.biomes, info.biome_count});
  put_list("ENVS", {info.environments, info.environment_count});
  return writer.bytes();
}

Names::Names(std::string_view bytes) {
  const ByteReader records(bytes);
  ByteReader reader = records.record("MATS");
  for (auto left = reader.take<std::uint32_t>(); left > 0; --left) {
    materials.push_back({.block = take_text(reader),
                         .fluid = take_optional_text(reader),
                         .components = take_optional_text(reader),
                         .rotation = reader.take<std::uint8_t>(),
                         .fluid_level = reader.take<std::uint8_t>(),
                         .support = reader.take<std::uint8_t>()});
  }
  biomes = take_list(records.record("BIOS"));
  environments = take_list(records.record("ENVS"));
}

const char* Names::take_text(ByteReader& reader) { return texts_.emplace_back(reader.take_text()).c_str(); }

const char* Names::take_optional_text(ByteReader& reader) {
  return reader.take<std::uint8_t>() != 0 ? take_text(reader) : nullptr;
}

std::vector<const char*> Names::take_list(ByteReader reader) {
  std::vector<const char*> names;
  for (auto left = reader.take<std::uint32_t>(); left > 0; --left) names.push_back(take_text(reader));
  return names;
}

}  // namespace wgc::tools::regions
