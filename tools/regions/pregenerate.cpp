#include "tools/regions/pregenerate.h"

#include <xxhash.h>

#include "tools/output.h"
#include "tools/regions/folder.h"
#include "tools/regions/folder_writer.h"
#include "tools/regions/launch.h"
#include "tools/regions/names.h"
#include "tools/regions/team.h"
#include "tools/regions/workshop.h"

namespace wgc::tools::regions {
namespace {

struct Plan {
  std::vector<Region> regions;
  std::uint64_t chunk_count = 0;
  std::uint64_t hash = 0;  // of the origin and the chunks
};

Plan plan_of(const Job& job, const Origin& origin) {
  Plan plan;
  const auto add_to_hash = [&](const void* bytes, std::size_t size) {
    plan.hash = XXH3_64bits_withSeed(bytes, size, plan.hash);
  };
  const std::string description = origin.description();
  add_to_hash(description.data(), description.size());
  const std::vector<Region> all = job.selection.regions();
  for (std::size_t i = job.shard.index; i < all.size(); i += job.shard.count) {
    const Slots slots = job.selection.slots(all[i]);
    plan.regions.push_back(all[i]);
    plan.chunk_count += slots.count();
    add_to_hash(&all[i], sizeof(Region));
    add_to_hash(&slots, sizeof slots);
  }
  return plan;
}

class Run {
 public:
  Run(const OpenWorld& world, const Job& job, const Origin& origin)
      : selection_(job.selection),
        plan_(plan_of(job, origin)),
        team_(plan_.regions.size(), plan_.hash),
        writer_(job.folder, origin, encode_names(world.info(), world.materials())),
        workshop_(world, job.threads != 0 ? job.threads : default_thread_count(), plan_.chunk_count),
        progress_(plan_.chunk_count) {}

  std::optional<Tally> complete() {
    if (team_.leads()) writer_.prepare();
    for (;;) {
      if (workshop_.wants_more()) order_next_region();
      if (workshop_.is_done() && !team_.awaits_others()) break;
      for (const auto& order : workshop_.take_finished(team_.patience())) writer_.store(order->region, order->frames);
      const Tally tally = team_.exchange(own_tally());
      if (team_.leads()) progress_.update(tally);
    }
    writer_.flush();
    const Tally tally = team_.exchange(own_tally());
    team_.leave(own_tally());
    if (!team_.leads()) return std::nullopt;
    progress_.finish(tally);
    return tally;
  }

 private:
  Tally own_tally() const { return {workshop_.generated(), kept_}; }

  void order_next_region() {
    const std::optional<std::uint64_t> number = team_.claim();
    if (!number) return workshop_.close();
    const auto order = std::make_shared<Order>();
    order->region = plan_.regions[*number];
    const Slots selected = selection_.slots(order->region);
    const FolderWriter::Stock stock = writer_.take_stock(order->region, order->frames);
    // Damaged chunks of earlier runs are made again too, even outside the selection.
    order->missing = (selected | stock.listed) & ~stock.sound;
    order->counted = selected;
    kept_ += (selected & stock.sound).count();
    if (!stock.damage.empty()) warn_of_damage(order->region, stock);
    if (order->missing.any() || !stock.damage.empty()) workshop_.add(order);
  }

  void warn_of_damage(Region region, const FolderWriter::Stock& stock) {
    progress_.erase();
    print_message(fmt::format("wgc: warning: {} is damaged ({}), and is {}\n",
                              path_of(writer_.folder(), region).string(), stock.damage,
                              stock.listed.any() ? "repaired" : "written anew with this run's chunks"));
  }

  const Selection& selection_;
  Plan plan_;
  Team team_;
  FolderWriter writer_;
  Workshop workshop_;
  Progress progress_;
  std::uint64_t kept_ = 0;
};

}  // namespace

std::optional<Tally> pregenerate(const OpenWorld& world, const Job& job) {
  return Run(world, job, {world.info().fingerprint, world.info().seed, job.seed_override}).complete();
}

}  // namespace wgc::tools::regions
