#include "tools/open_world.h"

#include <atomic>

#include <fmt/core.h>

#include "tools/errors.h"

namespace wgc::tools {
namespace {

// Carries the first exception across the C API.
struct Visitor {
  static int call(void* user, const wgc_chunk* chunk) noexcept {
    auto& self = *static_cast<Visitor*>(user);
    try {
      self.visit(*chunk);
      return 0;
    } catch (...) {
      if (!self.failed.exchange(true)) self.exception = std::current_exception();
      return 1;
    }
  }

  const std::function<void(const wgc_chunk&)>& visit;
  std::atomic<bool> failed = false;
  std::exception_ptr exception;
};

}  // namespace

OpenWorld::OpenWorld(const Host& host, const WorldOptions& options) : api_(host.api()), world_(nullptr, api_.close) {
  std::array<char, 4096> message{};
  const wgc_options settings{
      .size = sizeof(wgc_options),
      .max_cpu_level = WGC_CPU_BASELINE + static_cast<wgc_cpu_level>(level_to_run(options.cpu)),
      .store_bytes = options.store_bytes,
      .seed_override = options.seed_override ? options.seed_override->c_str() : nullptr,
      .message = message.data(),
      .message_size = message.size(),
  };
  wgc_world* opened = nullptr;
  if (api_.open(host.program(), options.seed, &settings, &opened) != WGC_OK) {
    throw Failure(fmt::format("cannot open {}: {}", options.sources.world, message.data()));
  }
  world_.reset(opened);
}

std::vector<wgc_material> OpenWorld::materials() const {
  std::vector<wgc_material> all(info().material_count);
  for (std::uint32_t i = 0; i < all.size(); ++i) all[i] = *api_.get_material(world_.get(), i);
  return all;
}

std::vector<wgc_place> OpenWorld::places() const {
  std::vector<wgc_place> all;
  while (const wgc_place* place = api_.get_place(world_.get(), size_of(all))) all.push_back(*place);
  return all;
}

OpenWorld::Chunk OpenWorld::generate(ChunkPosition position) const {
  const wgc_chunk* chunk = nullptr;
  check(api_.generate_chunk(world_.get(), position.x, position.z, &chunk),
        fmt::format("generate chunk {},{}", position.x, position.z));
  return {chunk, api_.free_chunk};
}

void OpenWorld::generate(const AreaOptions& options, const std::function<void(const wgc_chunk&)>& visit) const {
  Visitor visitor{visit};
  const wgc_status status = api_.generate_region(world_.get(), &options.area, options.threads, Visitor::call, &visitor);
  if (visitor.exception) std::rethrow_exception(visitor.exception);
  check(status, "generate the area");
}

std::uint32_t OpenWorld::biome_at(std::int32_t x, std::int32_t z) const {
  std::uint32_t biome = 0;
  check(api_.biome_at(world_.get(), x, z, &biome), "find a biome");
  return biome;
}

std::vector<float> OpenWorld::densities(const wgc_grid& grid) const {
  std::vector<float> values(std::size_t{grid.count_x} * grid.count_y * grid.count_z);
  check(api_.density_grid(world_.get(), &grid, values.data()), "evaluate the terrain's density");
  return values;
}

std::optional<std::uint32_t> OpenWorld::find_field(std::string_view name) const {
  for (std::uint32_t field = 0; field < info().field_count; ++field) {
    if (info().fields[field] == name) return field;
  }
  return std::nullopt;
}

std::vector<double> OpenWorld::sample(std::uint32_t field, std::span<const wgc_point> points) const {
  std::vector<double> values(points.size());
  check(api_.sample_field(world_.get(), field, points.data(), points.size(), values.data()), "evaluate the graph");
  return values;
}

void OpenWorld::check(wgc_status status, std::string_view action) const {
  if (status != WGC_OK) throw Failure(fmt::format("cannot {}: {}", action, api_.status_text(status)));
}

}  // namespace wgc::tools
