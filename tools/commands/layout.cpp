#include <cmath>

#include <fmt/core.h>

#include "frontend/placements/placements.h"
#include "tools/commands/commands.h"
#include "tools/diagnostics.h"
#include "tools/errors.h"
#include "tools/layout_json.h"
#include "tools/output.h"
#include "tools/picture/layout_map.h"
#include "tools/picture/png.h"
#include "tools/values.h"

namespace wgc::tools {
namespace {

struct LayoutOptions {
  std::string folder, order, picture, explained;
  std::int64_t seed = 0;
  std::uint32_t seeds = 1;
  double scale = 1;
};

layout::Plan read_plan(const LayoutOptions& options) {
  frontend::Reporter reporter;
  std::optional<layout::Plan> plan;
  if (const std::unique_ptr<frontend::Pack> pack = frontend::open_pack(options.folder, reporter)) {
    frontend::placements::Request request{.pack = *pack, .scale = options.scale};
    if (!options.order.empty()) {
      request.read_order = [&]() -> const frontend::SourceFile& {
        return frontend::read_file(options.order, reporter);
      };
    }
    plan = frontend::placements::read_plan(request, reporter);
  }
  print_every_diagnostic(std::move(reporter).finish());
  if (!plan) throw ReportedFailure();
  return std::move(*plan);
}

// Shows the last instance of that name that was scored, which in a failed attempt may be the one without a pixel.
void explain(const layout::Plan& plan, const LayoutOptions& options) {
  const layout::Card* card = nullptr;
  layout::Scores scores;
  const auto watch = [&](const layout::Card& played, const layout::Scores& its_scores) {
    if (plan.groups[played.name] != options.explained) return;
    card = &played;
    scores = its_scores;
  };
  std::optional<std::string> failure;
  try {
    layout::solve(plan, options.seed, watch);
  } catch (const NoAtlas& impossible) {
    failure = impossible.what();
  }
  if (card != nullptr) {
    print_result(scores_json(plan, *card, scores));
    flush_results();
    if (!options.picture.empty())
      replace_file(options.picture, picture::to_png(picture::score_map({plan.radius}, scores)));
  }
  if (failure) throw Failure(*failure);
  if (card == nullptr) {
    throw Failure(fmt::format("--explain: no instance named {} was placed by distance rules, so there are no scores",
                              frontend::quote(options.explained)));
  }
}

void lay_out(const LayoutOptions& options) {
  if (options.seeds != 1 && !(options.picture.empty() && options.explained.empty())) {
    throw UsageError("--seeds cannot be combined with --output or --explain");
  }
  if (!options.picture.empty()) check_output_path(options.picture, options.order);
  const layout::Plan plan = read_plan(options);
  if (!options.explained.empty()) {
    explain(plan, options);
    return;
  }
  bool failed = false;
  for (std::uint32_t i = 0; i < options.seeds; ++i) {
    const auto seed = static_cast<std::int64_t>(static_cast<std::uint64_t>(options.seed) + i);
    try {
      const layout::Layout result = layout::solve(plan, seed);
      if (!options.picture.empty()) replace_file(options.picture, picture::to_png(picture::layout_map(plan, result)));
      print_result(layout_json(plan, result, seed));
    } catch (const NoAtlas& impossible) {
      print_message(fmt::format("wgc: error: seed {}: {}\n", seed, impossible.what()));
      failed = true;
    }
  }
  flush_results();
  if (failed) throw ReportedFailure();
}

double parse_scale(const std::string& text) {
  const std::optional<double> scale = to_number(text);
  if (!scale || !std::isfinite(*scale) || *scale <= 0) {
    throw UsageError("expected a number above 0, but got " + frontend::quote(text));
  }
  return *scale;
}

}  // namespace

Action layout_command(Arguments& arguments) {
  const auto options = std::make_shared<LayoutOptions>();
  arguments.add({"DIR", "", "The folder or archive that holds gamelayer/world_placements", Occurs::Required},
                options->folder);
  arguments.add({"--order", "FILE", "Which cards to play, and the game rules; by default every card once"},
                options->order);
  arguments.add({"--seed", "N", "The world's seed, of 64 bits; default 0"},
                [options](const std::string& text) { options->seed = parse_seed(text); });
  arguments.add({"--seeds", "COUNT", "Print a line for each of so many seeds, from --seed on"},
                [options](const std::string& text) { options->seeds = parse_count(text, 1, 1'000'000); });
  arguments.add({"--scale", "FACTOR", "Multiplies the world's width and the rules' distances; default 1"},
                [options](const std::string& text) { options->scale = parse_scale(text); });
  arguments.add({"--explain", "NAME", "Print and draw the scores of this placement in place of the layout"},
                options->explained);
  arguments.add({"-o,--output", "FILE", "A PNG to draw the result to"}, options->picture);
  return [options] { lay_out(*options); };
}

}  // namespace wgc::tools
