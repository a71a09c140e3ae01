#include "tools/diff/comparer.h"

#include <cmath>

#include <fmt/core.h>

#include "frontend/source/spelling.h"
#include "tools/entity_json.h"
#include "tools/sections.h"

namespace wgc::tools::diff {
namespace {

using frontend::lower_case;

constexpr int size = WGC_CHUNK_SIZE;

std::string text_or(const char* text, const char* fallback) { return text != nullptr ? text : fallback; }

// A turned prop leaves air with a rotation, which nothing shows.
int rotation_of(const wgc_material& material) {
  return std::string_view(material.block) == "Empty" ? 0 : material.rotation;
}

std::string meaning_of(const wgc_material& material) {
  return fmt::format("{} {} {} ", rotation_of(material), material.support, material.fluid_level) +
         lower_case(material.block) + '\0' + lower_case(text_or(material.fluid, "Empty")) + '\0' +
         text_or(material.components, "");
}

std::optional<Kind> renaming(const std::string& from, const std::string& to) {
  if (lower_case(from) == lower_case(to)) return std::nullopt;
  return from == "Empty" ? Kind::Added : to == "Empty" ? Kind::Removed : Kind::Replaced;
}

std::vector<Change> changes_between(const wgc_material& a, const wgc_material& b) {
  std::vector<Change> changes;
  if (const std::optional<Kind> kind = renaming(a.block, b.block)) {
    changes.push_back({Layer::Blocks, *kind, a.block, b.block});
  } else if (rotation_of(a) != rotation_of(b)) {
    changes.push_back({Layer::Blocks, Kind::Turned, a.block, b.block});
  } else if (a.support != b.support || text_or(a.components, "") != text_or(b.components, "")) {
    changes.push_back({Layer::Blocks, Kind::Altered, a.block, b.block});
  }
  const std::string from = text_or(a.fluid, "Empty"), to = text_or(b.fluid, "Empty");
  if (const std::optional<Kind> kind = renaming(from, to); kind || a.fluid_level != b.fluid_level)
    changes.push_back({Layer::Fluids, kind.value_or(Kind::Altered), from, to});
  return changes;
}

ColumnChanges& column_at(ChunkChanges& result, Position cell) {
  return result.columns[(cell[0] & (size - 1)) + size * (cell[2] & (size - 1))];
}

// Names are looked up once for each pair of indices, and not for each cell.
using Pair = std::pair<std::uint16_t, std::uint16_t>;

struct CellLayer {
  const wgc_section* sections;
  std::span<const std::uint32_t> meanings;
};

void for_each_changed_cell(const wgc_chunk& chunk, CellLayer a, CellLayer b, const auto& found) {
  constexpr int side = WGC_SECTION_SIZE;
  for (int s = 0; s < WGC_SECTION_COUNT; ++s) {
    const wgc_section &from = a.sections[s], &to = b.sections[s];
    const auto same = [&](Pair pair) { return a.meanings[pair.first] == b.meanings[pair.second]; };
    if (from.indices == nullptr && to.indices == nullptr && same({from.palette[0], to.palette[0]})) continue;
    const Position corner{chunk.x * size + s % 2 * side, s / 4 * side, chunk.z * size + s / 2 % 2 * side};
    for (int i = 0; i < side * side * side; ++i) {
      const int x = i % side, y = i / side / side, z = i / side % side;
      const Pair pair{cell_at(from, x, y, z), cell_at(to, x, y, z)};
      if (!same(pair)) found(pair, Position{corner[0] + x, corner[1] + y, corner[2] + z});
    }
  }
}

// Texts of JSON by exact position, where several may share one.
using Placed = std::vector<std::pair<std::array<double, 3>, std::string>>;

Placed entities_of(const wgc_chunk& chunk) {
  Placed placed;
  for (const auto [x, y, z, json] : std::span(chunk.entities, chunk.entity_count))
    placed.push_back({{x, y, z}, moved_entity(json, {x, y, z})});
  return placed;
}

// Components are left out, as they are compared with their block.
Placed contents_of(const wgc_chunk& chunk, std::span<const wgc_material> materials) {
  Placed placed;
  for (const auto [x, y, z, json] : std::span(chunk.block_entities, chunk.block_entity_count)) {
    const bool in_world = y >= 0 && y < WGC_WORLD_HEIGHT;
    if (in_world && materials[cell_at(chunk.blocks, x & (size - 1), y, z & (size - 1))].components == nullptr)
      placed.push_back({{1.0 * x, 1.0 * y, 1.0 * z}, json});
  }
  return placed;
}

void compare_placed(Layer layer, Placed a, Placed b, ChunkChanges& result) {
  std::ranges::sort(a);
  std::ranges::sort(b);
  Placed gone, come;
  std::ranges::set_difference(a, b, std::back_inserter(gone));
  std::ranges::set_difference(b, a, std::back_inserter(come));
  std::map<std::array<double, 3>, std::pair<int, int>> counts;
  for (const auto& [position, json] : gone) ++counts[position].first;
  for (const auto& [position, json] : come) ++counts[position].second;
  for (const auto& [position, count] : counts) {
    const auto whole = [&](int axis) { return static_cast<std::int32_t>(std::floor(position[axis])); };
    const Position cell{whole(0), whole(1), whole(2)};
    const auto [removed, added] = count;
    for (int i = 0; i < std::max(removed, added); ++i)
      result.changes[{layer, i >= removed ? Kind::Added : i >= added ? Kind::Removed : Kind::Altered}].add(cell);
    column_at(result, cell).other = true;
  }
}

}  // namespace

Comparer::Comparer(const ChunkSource& a, const ChunkSource& b)
    : a_{&a.info(), a.materials()}, b_{&b.info(), b.materials()} {
  std::map<std::string, std::uint32_t> numbers;
  const auto number = [&](std::string meaning) {
    return numbers.try_emplace(std::move(meaning), numbers.size()).first->second;
  };
  for (Side* side : {&a_, &b_}) {
    for (const wgc_material& material : side->materials)
      side->material_meanings.push_back(number(meaning_of(material)));
    for (const char* name : std::span(side->info->environments, side->info->environment_count))
      side->environment_meanings.push_back(number(lower_case(name)));
    for (const char* name : std::span(side->info->biomes, side->info->biome_count))
      side->biome_meanings.push_back(number(lower_case(name)));
  }
}

ChunkChanges Comparer::compare(const wgc_chunk& a, const wgc_chunk& b) const {
  ChunkChanges result;
  compare_materials(a, b, result);
  compare_environments(a, b, result);
  compare_columns(a, b, result);
  compare_placed(Layer::Contents, contents_of(a, a_.materials), contents_of(b, b_.materials), result);
  compare_placed(Layer::Entities, entities_of(a), entities_of(b), result);
  return result;
}

void Comparer::compare_materials(const wgc_chunk& a, const wgc_chunk& b, ChunkChanges& result) const {
  std::map<Pair, std::pair<std::vector<Change>, Tally>> pairs;
  for_each_changed_cell(
      a, {a.blocks, a_.material_meanings}, {b.blocks, b_.material_meanings}, [&](Pair pair, Position cell) {
        auto& [changes, tally] = pairs[pair];
        if (tally.count == 0) changes = changes_between(a_.materials[pair.first], b_.materials[pair.second]);
        tally.add(cell);
        const Kind kind = changes.front().kind;
        ColumnChanges& column = column_at(result, cell);
        ++(kind == Kind::Added ? column.added : kind == Kind::Removed ? column.removed : column.exchanged);
      });
  for (const auto& [pair, found] : pairs) {
    for (const Change& change : found.first) result.changes[change].add(found.second);
  }
}

void Comparer::compare_environments(const wgc_chunk& a, const wgc_chunk& b, ChunkChanges& result) const {
  std::map<Pair, Tally> pairs;
  for_each_changed_cell(a, {a.environments, a_.environment_meanings}, {b.environments, b_.environment_meanings},
                        [&](Pair pair, Position cell) {
                          pairs[pair].add(cell);
                          column_at(result, cell).other = true;
                        });
  for (const auto& [pair, tally] : pairs) {
    result
        .changes[{Layer::Environments, Kind::Replaced, a_.info->environments[pair.first],
                  b_.info->environments[pair.second]}]
        .add(tally);
  }
}

void Comparer::compare_columns(const wgc_chunk& a, const wgc_chunk& b, ChunkChanges& result) const {
  const auto colour = [](std::uint32_t tint) { return fmt::format("#{:06x}", tint & 0xFFFFFF); };
  for (int i = 0; i < size * size; ++i) {
    const auto replaced = [&](Layer layer, std::string from, std::string to) {
      result.changes[{layer, Kind::Replaced, std::move(from), std::move(to)}].add(
          Position{a.x * size + i % size, 0, a.z * size + i / size});
      result.columns[i].other = true;
    };
    if (a_.biome_meanings[a.biomes[i]] != b_.biome_meanings[b.biomes[i]])
      replaced(Layer::Biomes, a_.info->biomes[a.biomes[i]], b_.info->biomes[b.biomes[i]]);
    if (a.tints[i] != b.tints[i]) replaced(Layer::Tints, colour(a.tints[i]), colour(b.tints[i]));
  }
}

}  // namespace wgc::tools::diff
