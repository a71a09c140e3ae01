// A wgc_world that closes itself, and throws where the C API gives a status.
#pragma once

#include "tools/host.h"
#include "tools/values.h"

namespace wgc::tools {

class OpenWorld {
 public:
  using Chunk = std::unique_ptr<const wgc_chunk, decltype(&wgc_free_chunk)>;

  // The host must outlive the world and its chunks.
  OpenWorld(const Host& host, const WorldOptions& options);

  const wgc_info& info() const { return *api_.get_info(world_.get()); }
  std::vector<wgc_material> materials() const;
  std::vector<wgc_place> places() const;

  Chunk generate(ChunkPosition position) const;

  // `visit` runs on several threads at once. If it throws, generation stops and the exception comes out here.
  void generate(const AreaOptions& options, const std::function<void(const wgc_chunk&)>& visit) const;

  std::uint32_t biome_at(std::int32_t x, std::int32_t z) const;
  std::vector<float> densities(const wgc_grid& grid) const;

  std::optional<std::uint32_t> find_field(std::string_view name) const;
  std::vector<double> sample(std::uint32_t field, std::span<const wgc_point> points) const;

 private:
  void check(wgc_status status, std::string_view action) const;

  const Api& api_;
  std::unique_ptr<wgc_world, decltype(&wgc_close)> world_;
};

}  // namespace wgc::tools
