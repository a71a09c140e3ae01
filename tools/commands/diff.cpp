#include <atomic>
#include <mutex>

#include <fmt/core.h>

#include "tools/commands/commands.h"
#include "tools/diff/change_map.h"
#include "tools/diff/report.h"
#include "tools/errors.h"
#include "tools/output.h"
#include "tools/picture/png.h"

namespace wgc::tools {
namespace {

constexpr std::uint64_t most_chunks_drawn = std::uint64_t{256} * 256;

// The inherited options are for both versions. The world among them is B.
struct DiffOptions : WorldOptions {
  std::string a;
  std::vector<std::filesystem::path> packs_of_a, packs_of_b;
  AreaOptions region{.area = {-8, -8, 16, 16}};
  std::string output;
  bool json = false, expect_same = false;
};

struct Side {
  Side(const DiffOptions& both, const std::string& world, const std::vector<std::filesystem::path>& packs)
      : options(both) {
    options.sources.world = world;
    options.sources.packs.insert(options.sources.packs.end(), packs.begin(), packs.end());
    is_folder = names_folder(options.sources);
    if (is_folder) source = open_chunk_source(options);
  }

  // A world that is compared with a region folder is run with the folder's seed.
  void open(const Side& other) {
    if (is_folder) return;
    if (other.is_folder) {
      options.seed = other.source->info().seed;
      options.seed_override = other.source->seed_override();
    }
    source = open_chunk_source(options);
  }

  WorldOptions options;
  bool is_folder = false;
  std::unique_ptr<ChunkSource> source;
};

wgc_area area_of(const AreaOptions& region, const Side& a, const Side& b) {
  if (region.area_given) return region.area;
  const std::optional<wgc_area> of_a = a.source->extent(), of_b = b.source->extent();
  if (!of_a || !of_b) return of_a.value_or(of_b.value_or(region.area));
  const std::int32_t x = std::min(of_a->x, of_b->x), z = std::min(of_a->z, of_b->z);
  return {x, z, std::max(of_a->x - x + of_a->width, of_b->x - x + of_b->width),
          std::max(of_a->z - z + of_a->depth, of_b->z - z + of_b->depth)};
}

void record(const wgc_chunk& chunk, const diff::Changes& changes, diff::Differences& differences) {
  std::uint64_t count = 0;
  for (const auto& [change, tally] : changes) {
    differences.changes[change].add(tally);
    count += tally.count;
  }
  ++differences.compared;
  if (count != 0) differences.chunks.push_back({chunk.x, chunk.z, count});
}

std::uint64_t count_chunks(const ChunkSource& source, const AreaOptions& region) {
  std::atomic<std::uint64_t> count = 0;
  source.visit(region, [&](const wgc_chunk&) { ++count; });
  return count;
}

diff::Differences compare(const Side& a, const Side& b, const AreaOptions& region, diff::ChangeMap* map) {
  const diff::Comparer comparer(*a.source, *b.source);
  diff::Differences differences;
  std::mutex mutex;
  std::atomic<std::uint64_t> unmatched = 0;

  // A folder leads, so that a world generates only the chunks that the folder has.
  const bool a_leads = a.is_folder || !b.is_folder;
  const ChunkSource &leader = *(a_leads ? a : b).source, &follower = *(a_leads ? b : a).source;
  leader.visit(region, [&](const wgc_chunk& led) {
    const ChunkPosition position{led.x, led.z};
    if (!follower.holds(position)) {
      ++unmatched;
      return;
    }
    follower.visit(position, [&](const wgc_chunk& followed) {
      const wgc_chunk &of_a = a_leads ? led : followed, &of_b = a_leads ? followed : led;
      const diff::ChunkChanges changes = comparer.compare(of_a, of_b);
      if (map != nullptr) map->add(of_b, changes);
      const std::lock_guard lock(mutex);
      record(led, changes.changes, differences);
    });
  });
  if (a.is_folder && b.is_folder) {
    differences.only_in_a = unmatched;
    differences.only_in_b = count_chunks(*b.source, region) - differences.compared;
  }
  return differences;
}

void run_diff(const DiffOptions& options) {
  const bool draws = !options.output.empty();
  for (const std::string& input : {options.a, options.sources.world}) {
    if (draws) check_output_path(options.output, input);
  }
  Side a(options, options.a, options.packs_of_a), b(options, options.sources.world, options.packs_of_b);
  a.open(b);
  b.open(a);
  if (a.source->info().seed != b.source->info().seed || a.source->seed_override() != b.source->seed_override())
    print_message("wgc: warning: the two folders were generated with different seeds\n");

  const AreaOptions region{area_of(options.region, a, b), options.region.threads};
  if (draws && std::uint64_t{region.area.width} * region.area.depth > most_chunks_drawn)
    throw UsageError(fmt::format("--area: a picture holds at most {} chunks", most_chunks_drawn));
  const auto map = draws ? std::make_unique<diff::ChangeMap>(region.area, b.source->materials()) : nullptr;
  const diff::Differences differences = compare(a, b, region, map.get());
  if (draws) replace_file(options.output, picture::to_png(map->image()));
  print_result(options.json ? to_json(differences) : to_text(differences));
  flush_results();
  if (options.expect_same && differences.any()) throw Failure("the two versions differ");
}

}  // namespace

Action diff_command(Arguments& arguments) {
  const auto options = std::make_shared<DiffOptions>();
  arguments.add(
      {"A", "", "The old version: a file, an id in its packs, a world.so, or a region folder", Occurs::Required},
      options->a);
  arguments.add({"--pack-a", "DIR", "A pack of A alone, above those of --pack", Occurs::Repeated},
                [options](const std::string& path) { options->packs_of_a.emplace_back(path); });
  arguments.add({"--pack-b", "DIR", "The same for B", Occurs::Repeated},
                [options](const std::string& path) { options->packs_of_b.emplace_back(path); });
  arguments.add({"-o,--output", "FILE", "Also draw the changes as a PNG"}, options->output);
  arguments.add_flag("--json", "Print every change, as JSON", [options] { options->json = true; });
  arguments.add_flag("--expect-same", "Fail if the versions differ", [options] { options->expect_same = true; });
  add_area_options(arguments, options->region);
  add_world_options(arguments, *options, {"B", "", "The new version", Occurs::Required});
  return [options] { run_diff(*options); };
}

}  // namespace wgc::tools
