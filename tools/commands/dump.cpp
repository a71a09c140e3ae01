#include "tools/chunk_json.h"
#include "tools/commands/commands.h"
#include "tools/open_world.h"
#include "tools/output.h"

namespace wgc::tools {
namespace {

struct DumpOptions : WorldOptions {
  std::vector<ChunkPosition> chunks;
};

void dump(const DumpOptions& options) {
  const Host host = host_world(options);
  const OpenWorld world(host, options);
  const ChunkJson json(world.info(), world.materials());
  for (const ChunkPosition position : options.chunks) print_result(json.line(*world.generate(position)));
}

}  // namespace

Action dump_command(Arguments& arguments) {
  const auto options = std::make_shared<DumpOptions>();
  arguments.add({"--chunk", "X,Z", "A chunk to print", Occurs::List},
                [options](const std::string& text) { options->chunks.push_back(parse_chunk(text)); });
  add_world_options(arguments, *options);
  return [options] { dump(*options); };
}

}  // namespace wgc::tools
