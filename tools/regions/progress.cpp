#include "tools/regions/progress.h"

#include <cmath>

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "tools/output.h"

namespace wgc::tools::regions {
namespace {

constexpr double seconds_between_bars = 0.1;
constexpr double seconds_between_lines = 5;
constexpr std::size_t bar_width = 20;

std::string clock_text(double seconds) {
  const auto whole = static_cast<std::uint64_t>(std::ceil(seconds));
  return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

// A line that wraps could not be overwritten.
std::size_t terminal_width() {
  winsize size{};
  return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

Progress::Progress(std::uint64_t total) : total_(total), terminal_(::isatty(STDERR_FILENO) != 0) {}

void Progress::update(Tally tally) {
  if (watch_.seconds() - shown_at_ >= (terminal_ ? seconds_between_bars : seconds_between_lines)) show(tally);
}

void Progress::finish(Tally tally) {
  show(tally);
  if (bar_shown_) print_message("\n");
  bar_shown_ = false;
}

void Progress::erase() {
  if (bar_shown_) print_message("\r\x1b[K");
  bar_shown_ = false;
}

void Progress::show(Tally tally) {
  shown_at_ = watch_.seconds();
  const std::uint64_t done = tally.generated + tally.kept;
  const std::uint64_t percent = total_ == 0 ? 100 : 100 * done / total_;
  // Kept chunks cost next to nothing, and would make the rest look quick.
  const double rate = static_cast<double>(tally.generated) / shown_at_;
  std::string line = fmt::format("[{:<{}}] {:3}%  {}/{}  {:.0f} chunks/s", std::string(percent * bar_width / 100, '#'),
                                 bar_width, percent, done, total_, rate);
  if (rate > 0) line += fmt::format("  {} left", clock_text(static_cast<double>(total_ - done) / rate));
  print_message(terminal_ ? fmt::format("\r{}\x1b[K", line.substr(0, terminal_width() - 1)) : line + "\n");
  bar_shown_ = terminal_;
}

}  // namespace wgc::tools::regions
