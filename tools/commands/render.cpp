#include <fmt/core.h>

#include "tools/chunk_source.h"
#include "tools/commands/commands.h"
#include "tools/errors.h"
#include "tools/output.h"
#include "tools/picture/png.h"
#include "tools/picture/shading.h"

namespace wgc::tools {
namespace {

// 8192 x 8192 pixels, which takes about 2 GiB to shade.
constexpr std::uint64_t most_chunks = std::uint64_t{256} * 256;

struct RenderOptions : WorldOptions {
  AreaOptions region{.area = {-16, -16, 32, 32}};
  std::string output;
};

void check_size(const wgc_area& area) {
  if (std::uint64_t{area.width} * area.depth > most_chunks) {
    throw UsageError(fmt::format("--area: a picture holds at most {} chunks", most_chunks));
  }
}

void render(const RenderOptions& options) {
  check_size(options.region.area);
  check_output_path(options.output, options.sources.world);

  const std::unique_ptr<ChunkSource> source = open_chunk_source(options);
  const wgc_area area =
      options.region.area_given ? options.region.area : source->extent().value_or(options.region.area);
  check_size(area);
  const std::vector<picture::Look> looks = picture::looks_of(source->materials());
  picture::Surface surface(static_cast<int>(area.width) * WGC_CHUNK_SIZE,
                           static_cast<int>(area.depth) * WGC_CHUNK_SIZE);
  source->visit({area, options.region.threads}, [&](const wgc_chunk& chunk) {
    picture::add_chunk(surface, (chunk.x - area.x) * WGC_CHUNK_SIZE, (chunk.z - area.z) * WGC_CHUNK_SIZE, chunk, looks);
  });
  replace_file(options.output, picture::to_png(picture::shaded_map(surface, looks)));
}

}  // namespace

Action render_command(Arguments& arguments) {
  const auto options = std::make_shared<RenderOptions>();
  arguments.add({"-o,--output", "FILE", "The PNG to write", Occurs::Required}, options->output);
  add_area_options(arguments, options->region);
  add_world_options(arguments, *options, chunks_argument);
  return [options] { render(*options); };
}

}  // namespace wgc::tools
