#include <fmt/core.h>

#include "tools/commands/commands.h"
#include "tools/errors.h"
#include "tools/output.h"
#include "tools/regions/pregenerate.h"

namespace wgc::tools {
namespace {

struct GenerateOptions : WorldOptions {
  std::string folder;
  regions::SelectionOptions chunks;
  regions::Shard shard;
  std::uint32_t threads = 0;
};

// Job arrays count from 0 or from 1, so N/N is another name for 0/N.
regions::Shard parse_shard(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) throw UsageError(fmt::format("expected I/N, but got '{}'", text));
  const std::uint32_t count = parse_count(text.substr(slash + 1), 1, 1'000'000);
  return {parse_count(text.substr(0, slash), 0, count) % count, count};
}

void generate(const GenerateOptions& options) {
  const std::optional<regions::Selection> selection = options.chunks.selection();
  if (!selection) throw UsageError("--area or --radius is required");

  const Host host = host_world(options);
  const OpenWorld world(host, options);
  const std::optional<regions::Tally> tally =
      regions::pregenerate(world, {options.folder, *selection, options.shard, options.threads, options.seed_override});
  if (tally) print_result(fmt::format("chunks: {} generated, {} already there\n", tally->generated, tally->kept));
}

}  // namespace

Action generate_command(Arguments& arguments) {
  const auto options = std::make_shared<GenerateOptions>();
  arguments.add({"-o,--output", "DIR", "The region folder to create or add to", Occurs::Required}, options->folder);
  regions::add_selection_options(arguments, options->chunks);
  add_threads_option(arguments, options->threads);
  arguments.add({"--shard", "I/N", "Do only part I of N; count from 0 or from 1"},
                [options](const std::string& text) { options->shard = parse_shard(text); });
  add_world_options(arguments, *options);
  return [options] { generate(*options); };
}

}  // namespace wgc::tools
