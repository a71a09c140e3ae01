#include "tools/chunk_json.h"
#include "tools/chunk_source.h"
#include "tools/commands/commands.h"
#include "tools/output.h"

namespace wgc::tools {
namespace {

struct DumpOptions : WorldOptions {
  std::vector<ChunkPosition> chunks;
};

void dump(const DumpOptions& options) {
  const std::unique_ptr<ChunkSource> source = open_chunk_source(options);
  const ChunkJson json(source->info(), source->materials());
  for (const ChunkPosition position : options.chunks) {
    source->visit(position, [&](const wgc_chunk& chunk) { print_result(json.line(chunk)); });
  }
}

}  // namespace

Action dump_command(Arguments& arguments) {
  const auto options = std::make_shared<DumpOptions>();
  arguments.add({"--chunk", "X,Z", "A chunk to print", Occurs::List},
                [options](const std::string& text) { options->chunks.push_back(parse_chunk(text)); });
  add_world_options(arguments, *options, chunks_argument);
  return [options] { dump(*options); };
}

}  // namespace wgc::tools
