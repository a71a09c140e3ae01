// Packs are strangers' data. These bounds keep one from exhausting memory, time or an 8 MB stack, and each is at least
// ten times what real packs need. docs/input.md lists them.
#pragma once

#include <cstddef>

namespace wgc::frontend::limit {

inline constexpr std::size_t file_bytes = std::size_t{32} << 20;
inline constexpr std::size_t pack_bytes = std::size_t{512} << 20;  // of all that is read from one, prefabs too
inline constexpr std::size_t archive_entries = 250'000;
inline constexpr std::size_t archive_list_bytes = std::size_t{32} << 20;
// An archive may unpack to this size, or to so many times its own.
inline constexpr std::size_t archive_bytes = std::size_t{128} << 20;
inline constexpr std::size_t archive_ratio = 300;

// Of all files together. A prefab is let go once it is read, so it counts by itself.
inline constexpr std::size_t files = 20'000;
inline constexpr std::size_t text_bytes = std::size_t{128} << 20;
inline constexpr std::size_t json_values = 8'000'000;  // keys too
inline constexpr std::size_t objects = 500'000;
inline constexpr std::size_t messages = 100'000;

inline constexpr std::size_t json_depth = 2000;
inline constexpr std::size_t messages_per_file = 1000;  // of each severity
inline constexpr std::size_t parents = 64;

inline constexpr std::size_t graph_depth = 1500;  // through imports and pipelines too
inline constexpr std::size_t built_values = 5'000'000;
inline constexpr std::size_t seed_key_bytes = 1024;

inline constexpr std::size_t ir_nodes_per_unit = 500'000;
inline constexpr std::size_t ir_nodes_per_world = 1'000'000;
inline constexpr std::size_t kernels_per_unit = 2048;
inline constexpr std::size_t prop_stages = 128;
inline constexpr std::size_t prefab_depth = 64;
inline constexpr int prop_size = 4096;  // of each offset, range or radius
inline constexpr std::size_t yaml_depth = 400;
inline constexpr std::size_t decoration_entries = 256;  // ores, and steps of population
inline constexpr int vein_count = 512;                  // of veins in a chunk, and of tries in a vein
inline constexpr int octaves = 256;
inline constexpr double points_per_query = 4'000'000;
inline constexpr double work_per_sample = 1e10;  // in the unit of ir::OpInfo::cost
inline constexpr double terrain_work_per_chunk = 5e11;
inline constexpr double prop_work_per_chunk = 1.2e13;  // its estimate lies much further above the truth
inline constexpr int summed_prop_reach = 2048;

inline constexpr std::size_t placement_cards = 10'000;
inline constexpr std::size_t placement_name_bytes = 512;
inline constexpr std::size_t deck_filters = 2000;
inline constexpr int deck_cards = 100'000;
inline constexpr int layout_radius = 768;  // in pixels
inline constexpr int layout_restarts = 1000;
inline constexpr std::size_t layout_distances = std::size_t{32} << 20;  // pixels times parents
inline constexpr std::size_t layout_steps = 4'000'000'000;
inline constexpr int placed_instances = 250'000;
inline constexpr std::size_t placed_bytes = std::size_t{128} << 20;

// Of world masks. What a reference stands for counts each time.
inline constexpr std::size_t mask_depth = 100;  // of nodes, and of references
inline constexpr std::size_t mask_values = 100'000;
inline constexpr std::size_t mask_text_bytes = 1024;
inline constexpr std::size_t mask_octaves = 2048;
inline constexpr std::size_t mask_colours = 4096;
inline constexpr std::size_t mask_pixels = std::size_t{4096} * 4096;
inline constexpr std::size_t climates = 500;
inline constexpr std::size_t climate_levels = 32;
inline constexpr std::size_t climate_points = 2000;
inline constexpr std::size_t unique_zones = 256;
inline constexpr double unique_zone_work = 2e9;  // in octaves sampled or pixels looked at

// Of biomes, of materials and of environments, whose ids have 16 bits.
inline constexpr std::size_t ids = 65'535;

}  // namespace wgc::frontend::limit
