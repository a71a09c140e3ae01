#include "tools/regions/team.h"

#include <thread>

#include <fmt/core.h>

#include "tools/errors.h"
#include "tools/regions/launch.h"

namespace wgc::tools::regions {
namespace {

using namespace std::chrono_literals;

constexpr auto polling_interval = 1ms;
constexpr double seconds_between_reports = 1;

}  // namespace

Team::Team(std::uint64_t region_count, std::uint64_t job)
    : mpi_(load_mpi_if_launched()), region_count_(region_count), job_(job) {
  int size = 1;
  if (mpi_ != nullptr) mpi_->start(&rank_, &size);
  if (leads()) others_at_work_ = size - 1;
  tallies_.resize(size);
}

std::optional<std::uint64_t> Team::claim() {
  Message grant{};
  if (leads()) {
    answer_others();
    grant.region = next_region_++;
  } else {
    send(0, Kind::Claim);
    while (mpi_->try_receive(&grant, sizeof grant) < 0) std::this_thread::sleep_for(polling_interval);
  }
  return grant.region < region_count_ ? std::optional(grant.region) : std::nullopt;
}

Tally Team::exchange(Tally own) {
  tallies_[rank_] = own;
  if (leads()) {
    answer_others();
  } else if (since_report_.seconds() >= seconds_between_reports) {
    send(0, Kind::Report);
    since_report_ = {};
  }
  Tally sum;
  for (const Tally& tally : tallies_) sum = {sum.generated + tally.generated, sum.kept + tally.kept};
  return sum;
}

std::chrono::milliseconds Team::patience() const { return awaits_others() ? polling_interval : 100ms; }

void Team::leave(Tally own) {
  tallies_[rank_] = own;
  if (!leads()) send(0, Kind::Leave);
  if (mpi_ != nullptr) mpi_->stop();
}

void Team::send(int to, Kind kind, std::uint64_t region) const {
  const Message message{kind, job_, region, tallies_[rank_]};
  mpi_->send(to, &message, sizeof message);
}

void Team::answer_others() {
  while (awaits_others()) {
    Message message{};
    const int from = mpi_->try_receive(&message, sizeof message);
    if (from < 0) return;
    if (message.job != job_) throw Failure(fmt::format("rank {} has another world, seed or area than rank 0", from));
    tallies_[from] = message.tally;
    if (message.kind == Kind::Claim) send(from, Kind::Grant, next_region_++);
    if (message.kind == Kind::Leave) --others_at_work_;
  }
}

}  // namespace wgc::tools::regions
