#include <map>

#include "tools/commands/commands.h"
#include "tools/output.h"
#include "tools/regions/chunk_codec.h"
#include "tools/regions/folder.h"
#include "tools/regions/region_file.h"
#include "tools/regions/selection.h"

namespace wgc::tools {
namespace {

using namespace regions;

struct VerifyOptions {
  std::string folder;
  SelectionOptions expected;
};

class Inspection {
 public:
  explicit Inspection(std::filesystem::path folder) : folder_(std::move(folder)) {}

  void check_file(Region region) {
    const std::filesystem::path path = path_of(folder_, region);
    try {
      const std::optional<RegionFile> file = RegionFile::open(path, region);
      if (!file) cannot("read", path, ENOENT);
      listed_[region] = file->slots();
      if (!origin_) origin_ = file->origin();
      file->require_origin(*origin_);
      file->check_length();
      check_chunks(region, *file);
    } catch (const Damage& damage) {
      report(fmt::format("{} is damaged: {}", path.string(), damage.what()));
    } catch (const Failure& failure) {
      report(failure.what());
    }
  }

  void check_coverage(const Selection& selection) {
    for (const Region region : selection.regions()) {
      const auto found = listed_.find(region);
      const Slots missing = selection.slots(region) & ~(found != listed_.end() ? found->second : Slots());
      if (missing.any()) report(fmt::format("{} lacks chunks: {}", path_of(folder_, region).string(), missing.count()));
    }
  }

  void conclude() const {
    if (origin_) print_result(origin_->description() + "\n");
    print_result(fmt::format("regions: {}, sound chunks: {}, problems: {}\n", listed_.size(), chunks_, problems_));
    flush_results();
    if (problems_ > 0) throw ReportedFailure();
  }

 private:
  void check_chunks(Region region, const RegionFile& file) {
    const Names names(file.names());
    for (int slot = 0; slot < slot_count; ++slot) {
      if (!file.slots()[slot]) continue;
      const ChunkPosition position = region.chunk(slot);
      try {
        const StoredChunk decoded(position, file.frame(slot), names);
        ++chunks_;
      } catch (const Damage& damage) {
        report(fmt::format("{} is damaged: chunk {},{}: {}", path_of(folder_, region).string(), position.x, position.z,
                           damage.what()));
      }
    }
  }

  void report(std::string_view problem) {
    print_message(fmt::format("wgc: error: {}\n", problem));
    ++problems_;
  }

  std::filesystem::path folder_;
  std::optional<Origin> origin_;
  std::map<Region, Slots> listed_;
  std::uint64_t chunks_ = 0, problems_ = 0;
};

void verify(const VerifyOptions& options) {
  const std::optional<Selection> expected = options.expected.selection();
  Inspection inspection(options.folder);
  for (const Region region : regions_to_read(options.folder)) inspection.check_file(region);
  if (expected) inspection.check_coverage(*expected);
  inspection.conclude();
}

}  // namespace

Action verify_command(Arguments& arguments) {
  const auto options = std::make_shared<VerifyOptions>();
  arguments.add({"DIR", "", "A region folder", Occurs::Required}, options->folder);
  arguments.begin_group("Chunks that must be there");
  add_selection_options(arguments, options->expected);
  return [options] { verify(*options); };
}

}  // namespace wgc::tools
