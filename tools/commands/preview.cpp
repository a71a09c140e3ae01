#include "tools/commands/commands.h"
#include "tools/preview/server.h"

namespace wgc::tools {
namespace {

struct PreviewOptions : WorldOptions {
  std::optional<std::uint16_t> port;
  std::string colour_file;
  std::uint32_t threads = 0;
};

}  // namespace

Action preview_command(Arguments& arguments) {
  const auto options = std::make_shared<PreviewOptions>();
  arguments.add({"--port", "N", "The port on 127.0.0.1; 0 takes a free one (default 8470, if that is free)"},
                [options](const std::string& text) { options->port = parse_count(text, 0, UINT16_MAX); });
  arguments.add({"--colours,--colors", "FILE", "Colours for blocks, fluids and biomes, as JSON"}, options->colour_file);
  add_threads_option(arguments, options->threads);
  add_world_options(arguments, *options);
  return [options] {
    const preview::Session session(*options, options->colour_file);
    preview::serve(session, options->port, options->threads);
  };
}

}  // namespace wgc::tools
