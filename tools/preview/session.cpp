#include "tools/preview/session.h"

#include <fmt/format.h>

#include "tools/errors.h"
#include "tools/output.h"
#include "tools/stopwatch.h"

namespace wgc::tools::preview {
namespace {

using Seconds = std::chrono::duration<double>;

constexpr Seconds shortest_rest{0.08};
constexpr double rest_per_look = 10;  // so that watching a huge pack takes a tenth of a core at most

// Saving may take several steps, between which a file is missing or empty.
constexpr Seconds settling_time{0.025};

picture::ChosenColours read_colours(const std::filesystem::path& file, Problems& problems) {
  if (file.empty()) return {};
  std::vector<frontend::Diagnostic> diagnostics;
  std::optional<picture::ChosenColours> colours = picture::read_colour_file(file, diagnostics);
  problems.add(diagnostics);
  return std::move(colours).value_or(picture::ChosenColours{});
}

}  // namespace

Session::Session(WorldOptions options, std::filesystem::path colour_file)
    : options_(std::move(options)),
      colour_file_(std::move(colour_file)),
      watch_(options_.sources, {colour_file_}),
      built_(watch_.look()) {
  if (!rebuild().found_world) throw ReportedFailure();
  follower_ = std::jthread([this](const std::stop_token& stop) { follow_files(stop); });
}

Status Session::status_after(std::uint32_t serial, std::chrono::seconds patience) const {
  std::unique_lock lock(mutex_);
  changed_.wait_for(lock, patience, [&] { return status_.serial != serial; });
  return status_;
}

std::shared_ptr<Revision> Session::revision() const {
  const std::lock_guard lock(mutex_);
  if (!revision_) throw Failure("the world has not compiled yet");
  return revision_;
}

Attempt Session::rebuild() {
  publish([&] { status_.building = true; });
  const Stopwatch stopwatch;
  Attempt attempt = attempt_world(options_);
  picture::ChosenColours colours = read_colours(colour_file_, attempt.problems);
  reads_neighbours_ = attempt.reads_neighbours;
  for (const std::string& error : attempt.problems.errors) print_message(error);

  // After the swap this is the old one, which is then freed without the lock.
  std::shared_ptr<Revision> other;
  if (attempt.problems.errors.empty()) other = std::make_shared<Revision>(options_, attempt, std::move(colours));
  publish([&] {
    status_.building = false;
    status_.seconds = stopwatch.seconds();
    status_.problems = attempt.problems;
    if (!other) return;
    ++status_.revision;
    revision_.swap(other);
    if (other) other->outdated = true;
  });
  return attempt;
}

void Session::follow_files(const std::stop_token& stop) {
  const auto differ = [&](const Stamps& a, const Stamps& b) {
    return a.sources != b.sources || (reads_neighbours_ && a.neighbours != b.neighbours);
  };
  for (Stamps last = built_; !stop.stop_requested();) {
    const Stopwatch stopwatch;
    const Stamps now = watch_.look();
    const bool was_saved = differ(now, built_);
    if (was_saved && !differ(now, last)) {
      built_ = now;
      rebuild();
    } else {
      std::this_thread::sleep_for(was_saved ? settling_time
                                            : std::max(shortest_rest, Seconds(rest_per_look * stopwatch.seconds())));
    }
    last = now;
  }
}

void Session::publish(const std::function<void()>& change) {
  const std::lock_guard lock(mutex_);
  change();
  ++status_.serial;
  changed_.notify_all();
}

}  // namespace wgc::tools::preview
