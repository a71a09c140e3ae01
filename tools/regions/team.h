// The processes of one run, which may be just this one. The leader, rank 0, hands out the numbers of the regions in
// order, to itself and to whichever rank asks, and adds up what they have done.
#pragma once

#include <chrono>
#include <optional>
#include <vector>

#include "tools/regions/mpi/module.h"
#include "tools/regions/progress.h"

namespace wgc::tools::regions {

class Team {
 public:
  // `job` is a hash of what is to be done, on which all ranks must agree.
  Team(std::uint64_t region_count, std::uint64_t job);

  bool leads() const { return rank_ == 0; }

  // Nothing once all are taken.
  std::optional<std::uint64_t> claim();

  // To be called at least every `patience()`. The leader gets the tally of all ranks.
  Tally exchange(Tally own);
  std::chrono::milliseconds patience() const;

  // Whether this is the leader and some rank has not left yet.
  bool awaits_others() const { return others_at_work_ > 0; }

  // Only after success. A rank that ends without it makes mpirun stop the others.
  void leave(Tally own);

 private:
  enum class Kind : std::uint8_t { Claim, Grant, Report, Leave };
  struct Message {
    Kind kind;
    std::uint64_t job, region;
    Tally tally;
  };

  void send(int to, Kind kind, std::uint64_t region = 0) const;
  void answer_others();

  const MpiModule* mpi_;
  std::uint64_t region_count_, job_;
  std::uint64_t next_region_ = 0;
  int rank_ = 0;
  int others_at_work_ = 0;
  std::vector<Tally> tallies_;  // by rank
  Stopwatch since_report_;
};

}  // namespace wgc::tools::regions
