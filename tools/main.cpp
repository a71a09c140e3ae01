// The wgc command.
//
//   commands/   one file a subcommand
//   options     what all of them take: the sources, the passes, the back end and the seed
//   build       sources to IR to a schedule, with diagnostics and timings
//   host        makes any kind of WORLD ready to open through the C API; open_world opens it
//   regions/    chunks to region files and back; chunk_source reads those or a world
//   picture/    chunks to images
//   preview/    those images as a map in the browser
//   diff/       compares the chunks of two worlds
#include <csignal>

#include <fmt/core.h>

#include "tools/commands/commands.h"
#include "tools/errors.h"
#include "tools/output.h"

namespace {

using namespace wgc::tools;

constexpr Command commands[] = {
    {"compile", "Compile a world to a library that runs with any seed", compile_command},
    {"check", "Report every error and warning of a world", check_command},
    {"preview", "Show a world in the browser, and redraw it on every save", preview_command},
    {"generate", "Generate an area into a folder of region files", generate_command},
    {"verify", "Find damage in a folder of region files", verify_command},
    {"render", "Draw a map, a slice or an isometric view as a PNG", render_command},
    {"export", "Write a box of blocks as a Hytale prefab", export_command},
    {"diff", "Show where two versions of a world differ", diff_command},
    {"dump", "Print chunks as JSON, one a line", dump_command},
    {"eval", "Evaluate a density graph at the `x y z` lines of standard input", eval_command},
    {"layout", "Lay out Minecraft Legends placements, as JSON or a PNG", layout_command},
    {"zones", "Sample world masks at the `x z` lines of standard input", zones_command},
    {"populate", "Run Minecraft Beta 1.7.3's population on a given area", populate_command},
    {"profile", "Show which stages, biomes and nodes take the time", profile_command},
    {"schema", "Print a JSON Schema for editors", schema_command},
    {"bench", "Time the generation of an area", bench_command},
    {"ir", "Print a world's IR after any pass", ir_command},
};

constexpr int failed = 1;
constexpr int misused = 2;

}  // namespace

int main(int argc, char** argv) {
  // A write that cannot be done then fails like any other, with a message and without leaving a temporary file.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    parse_command_line(commands, argc, argv)();
    flush_results();
    return 0;
  } catch (const UsageError& error) {
    print_message(fmt::format("wgc: error: {}\nSee `wgc --help` or `wgc COMMAND --help`.\n", error.what()));
    return misused;
  } catch (const ReportedFailure&) {
    return failed;
  } catch (const std::runtime_error& error) {
    print_message(fmt::format("wgc: error: {}\n", error.what()));
  } catch (const std::bad_alloc&) {
    print_message("wgc: error: out of memory\n");
  } catch (const std::exception& error) {  // above all ir::InternalError
    print_message(fmt::format(
        "wgc: internal error: {}\nThis is a bug in wgc, not in your world. Please report it with the command line "
        "and the input.\n",
        error.what()));
  }
  return failed;
}
