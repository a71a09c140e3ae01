#include "runtime/terrain/tile_density.h"

#include "runtime/terrain/spans.h"

namespace wgc {
namespace {

void mark(SolidLayers& solid, Span span, Mask lanes) {
  for (int y = span.bottom; lanes != 0 && y <= span.top(); ++y) solid[y] |= lanes;
}

}  // namespace

TileDensity::TileDensity(Worker& worker, Spot tile)
    : worker_(worker),
      tile_(tile),
      biomes_(chunk_biomes(worker, chunk_of(tile))),
      blend_(chunk_blend(worker, chunk_of(tile))),
      mixed_(blend_->mixed[tile_in_chunk(tile)]) {
  const auto enter = [&](BiomeId id, Mask lanes) -> Instance& {
    Instance& instance = worker.instance(worker.world.model.biomes[id].unit);
    instance.enter_tile(tile.x, tile.z, lanes, this);
    return instance;
  };
  for (const ChunkBlend::Share& share : blend_->shares) {
    const Mask lanes = share.lanes[tile_in_chunk(tile)];
    if (lanes != 0)
      parts_.push_back({&share, &worker.world.model.biomes[share.biome], &enter(share.biome, lanes), lanes});
  }
  if (!parts_.empty()) return;
  // Nothing has a share at a blend radius of 0, but materials are still chosen.
  for (const ChunkBiomes::Area& area : biomes_->areas) enter(area.biome, area.lanes_of(tile));
}

SolidLayers TileDensity::solid_layers() {
  SolidLayers solid{};
  const bool visible = std::ranges::any_of(biomes_->areas, [&](const ChunkBiomes::Area& area) {
    return worker_.world.model.biomes[area.biome].reads_density && area.lanes_of(tile_) != 0;
  });
  if (!visible) {
    for (const Part& part : parts_) find_solid_alone(part, solid);
    find_solid_mixed(solid);
    return solid;
  }
  layers_.resize(world_height);
  for (int y = 0; y < world_height; ++y) {
    exact_layer(y, all_lanes, layers_[y]);
    for (int lane = 0; lane < lane_count; ++lane) solid[y] |= layers_[y][lane] > 0 ? lane_bit(lane) : 0;
  }
  return solid;
}

void TileDensity::find_solid_alone(const Part& part, SolidLayers& solid) const {
  Instance& instance = *part.instance;
  const Index kernel = part.biome->solid;
  const Index summary = instance.layout_of(kernel).summary;
  each_span(
      part.lanes & ~mixed_,
      [&](Span span, Mask lanes) -> Mask {
        if (span.height == 1 || summary == none) return 0;
        instance.enter_span(span);
        instance.run(summary, lanes);
        mark(solid, span, instance.truths(summary, 0) & lanes);
        return instance.truths(summary, 0) | instance.truths(summary, 1);
      },
      [&](Span layer, Mask lanes) {
        instance.enter_span(layer);
        instance.run(kernel, lanes);
        mark(solid, layer, instance.truths(kernel) & lanes);
      });
}

void TileDensity::find_solid_mixed(SolidLayers& solid) {
  const BatchRoutines& batch = worker_.world.routines.batch;
  const auto weights = [&](const Part& part) { return &part.share->weights[tile_in_chunk(tile_) * lane_count]; };
  const auto terms = static_cast<int>(parts_.size());
  const bool costly = std::ranges::any_of(
      parts_, [](const Part& part) { return part.instance->layout_of(part.biome->density).costly; });

  const auto settle = [&](Span span, Mask lanes) -> Mask {
    if (span.height == 1 && !costly) return 0;
    BlendSum sum;
    Mask maybe_nan = 0;
    for (const Part& part : parts_) {
      Instance& instance = *part.instance;
      const Index summary = instance.layout_of(part.biome->density).summary;
      if (summary == none) return 0;
      if ((part.lanes & lanes) == 0) continue;
      instance.enter_span(span);
      instance.run(summary, part.lanes & lanes);
      batch.add_to_blend(part.lanes & lanes, weights(part), instance.numbers(summary, 0), instance.numbers(summary, 1),
                         sum);
      maybe_nan |= instance.truths(summary, 2) & part.lanes;
    }
    const SignMasks signs = batch.blend_signs(sum, terms);
    mark(solid, span, signs.positive & ~maybe_nan & lanes);
    return (signs.positive & ~maybe_nan) | signs.not_positive;
  };

  each_span(mixed_, settle, [&](Span layer, Mask lanes) {
    run_densities(layer, lanes);
    BlendSum sum;
    for (const Part& part : parts_) {
      const Lanes& density = part.instance->numbers(part.biome->density);
      batch.add_to_blend(part.lanes & lanes, weights(part), density, density, sum);
    }
    const SignMasks signs = batch.blend_signs(sum, terms);
    mark(solid, layer, signs.positive & lanes);
    for (const int lane : each_lane(lanes & ~signs.positive & ~signs.not_positive)) {
      if (exact_sum(lane) > 0) mark(solid, layer, lane_bit(lane));
    }
  });
}

void TileDensity::run_densities(Span layer, Mask lanes) {
  for (const Part& part : parts_) {
    if ((part.lanes & lanes) == 0) continue;
    part.instance->enter_span(layer);
    part.instance->run(part.biome->density, part.lanes & lanes);
  }
}

// Of the densities that run_densities has left in the frames, for a mixed column.
float TileDensity::exact_sum(int lane) {
  const Spot column = column_at(tile_, lane);
  orders_.resize(lane_count);
  if (orders_[lane].empty()) orders_[lane] = ordered_shares(worker_, *blend_, column);
  float sum = -0.0F;  // which leaves the first term as it is
  for (const ChunkBlend::Share* share : orders_[lane]) {
    const Part& part = *std::ranges::find(parts_, share, &Part::share);
    sum += static_cast<float>(part.instance->numbers(part.biome->density)[lane]) * share->weight_at(column);
  }
  return sum;
}

void TileDensity::exact_layer(int y, Mask lanes, LayerDensity& out) {
  run_densities({y, 1}, lanes);
  out.fill(0);
  for (const Part& part : parts_) {
    const Lanes& density = part.instance->numbers(part.biome->density);
    for (const int lane : each_lane(lanes & part.lanes & ~mixed_)) out[lane] = static_cast<float>(density[lane]);
  }
  for (const int lane : each_lane(lanes & mixed_)) out[lane] = exact_sum(lane);
}

void TileDensity::edge_distances(Lanes& out) {
  const std::shared_ptr<const ChunkEdges> edges = chunk_edges(worker_, chunk_of(tile_));
  for (int lane = 0; lane < lane_count; ++lane) out[lane] = edges->at(column_at(tile_, lane));
}

void TileDensity::terrain_density(Mask lanes, const Lanes& x, const Lanes& y, const Lanes& z, Lanes& out) {
  for (const int lane : each_lane(lanes)) {
    const Cell cell = cell_of({x[lane], y[lane], z[lane]});
    const Spot tile = tile_of({cell.x, cell.z});
    const auto adjacent = [](std::int64_t a, std::int64_t b) { return std::abs(a - b) <= tile_size; };
    if (tile == tile_ && cell.y >= 0 && cell.y < world_height) {
      out[lane] = layers_[cell.y][lane_in_tile({cell.x, cell.z})];
    } else {
      out[lane] = adjacent(tile.x, tile_.x) && adjacent(tile.z, tile_.z) ? recomputed_density(cell) : 0;
    }
  }
}

float TileDensity::recomputed_density(const Cell& cell) {
  const Spot column{cell.x, cell.z};
  const std::shared_ptr<const ChunkBlend> blend = chunk_blend(worker_, chunk_of(column));
  const std::array point{point_of(cell)};
  float sum = 0;
  for (const ChunkBlend::Share* share : ordered_shares(worker_, *blend, column)) {
    const Biome& biome = worker_.world.model.biomes[share->biome];
    Instance& instance = worker_.instance(biome.unit);
    instance.run(biome.density_at_points, instance.load_points(biome.density_at_points, point));
    sum += static_cast<float>(instance.numbers(biome.density_at_points)[0]) * share->weight_at(column);
  }
  return sum;
}

}  // namespace wgc
