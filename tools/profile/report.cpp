#include "tools/profile/report.h"

#include <numeric>

#include <fmt/format.h>

namespace wgc::tools {
namespace {

using Step = Activity::Task::Step;
using SourceNode = frontend::SourceMap::Node;
using Tally = std::map<std::string, std::uint64_t>;

// Names come from packs, and a control character could command the terminal.
std::string printable(std::string_view name) {
  const std::string escaped = fmt::format("{:?}", name);
  return escaped.substr(1, escaped.size() - 2);
}

std::string placed(std::string_view what, const SourceNode& node) {
  return fmt::format("{:<28} {}:{}:{}", what, printable(node.where.file), node.where.line, node.where.column);
}

class Report {
 public:
  Report(const Samples& samples, const ir::World& world, const frontend::SourceMap& sources)
      : samples_(samples), world_(world), sources_(sources) {
    for (const Biome& biome : world.model.biomes) biome_of_unit_[biome.unit] = printable(biome.name);
    for (const PropStage& stage : world.model.stages) {
      for (const auto& [biome, unit] : stage.shares) biome_of_unit_[unit] = printable(world.model.biomes[biome].name);
    }
    for (const auto& [activity, count] : samples.counts) add(activity.first, activity.second, count);
  }

  std::string text(std::size_t rows) const {
    return fmt::format("{} chunks on one thread, {:.3f} ms a chunk, {} samples\n", samples_.chunks,
                       milliseconds(samples_.total), samples_.total) +
           table("stage", stages_, stages_.size()) + table("biome", biomes_, rows) + table("node", nodes_, rows) +
           table("entry of Props, with its nodes", fields_, rows) + margins();
  }

 private:
  void add(const Activity::Task& task, const Activity::Code& code, std::uint64_t count) {
    stages_[stage_name(task)] += count;
    const auto biome = biome_of_unit_.find(task.unit != none ? task.unit : code.unit);
    biomes_[biome != biome_of_unit_.end() ? biome->second : "(shared by all)"] += count;
    if (code.unit != none) nodes_[node_name(world_.units[code.unit], code.entry)] += count;
    if (task.prop_field == Activity::Task::no_field) return;
    if (const SourceNode* field = source_of(world_.units[task.unit].sources.prop_fields, task.prop_field))
      fields_[placed(biome->second, *field)] += count;
  }

  std::string stage_name(const Activity::Task& task) const {
    switch (task.step) {
      case Step::BiomeMap:
        return "biome map";
      case Step::Borders:
        return "biome borders";
      case Step::Density:
        return "density";
      case Step::Materials:
        return "materials";
      case Step::Props:
        return fmt::format("props, runtime {}", world_.model.stages[task.stage].runtime);
      case Step::Ores:
        return "ores";
      case Step::Population:
        return "population";
      case Step::Paints:
        return "environments and tints";
      case Step::Sections:
        break;
    }
    return "packing sections";
  }

  const SourceNode* source_of(const std::map<Index, Index>& table, Index entry) const {
    const auto found = table.find(entry);
    return found == table.end() ? nullptr : &sources_.nodes[found->second];
  }

  // Arithmetic is fused across nodes, so it goes to the kernel as a whole, and so does a summary of that kernel.
  std::string node_name(const ir::Unit& unit, Index entry) const {
    Index index = entry / 2;
    if (entry % 2 != 0) {
      if (const SourceNode* node = source_of(unit.sources.primitives, index)) return placed(node->type, *node);
    } else {
      const auto summarised = std::ranges::find(unit.kernels, index, &ir::Kernel::summary);
      if (summarised != unit.kernels.end()) index = static_cast<Index>(summarised - unit.kernels.begin());
      if (const SourceNode* node = source_of(unit.sources.kernels, index))
        return placed("arithmetic of " + unit.kernels[index].name, *node);
    }
    return fmt::format("{:<28} in {}", "merged and derived steps", printable(unit.name));
  }

  double milliseconds(std::uint64_t count) const {
    return 1000 * samples_.cpu_seconds / static_cast<double>(samples_.chunks) * share(count);
  }
  double share(std::uint64_t count) const { return static_cast<double>(count) / static_cast<double>(samples_.total); }

  std::string table(std::string_view heading, const Tally& tally, std::size_t rows) const {
    if (tally.empty()) return "";
    std::vector<std::pair<std::string, std::uint64_t>> sorted(tally.begin(), tally.end());
    std::ranges::sort(
        sorted, [](const auto& a, const auto& b) { return std::tie(b.second, a.first) < std::tie(a.second, b.first); });
    if (sorted.size() > rows) {
      const std::uint64_t rest =
          std::accumulate(sorted.begin() + static_cast<std::ptrdiff_t>(rows), sorted.end(), std::uint64_t{0},
                          [](std::uint64_t sum, const auto& row) { return sum + row.second; });
      sorted[rows] = {fmt::format("({} more)", sorted.size() - rows), rest};
      sorted.resize(rows + 1);
    }
    std::string text = fmt::format("\nms/chunk   share  {}\n", heading);
    for (const auto& [name, count] : sorted)
      text += fmt::format("{:>8.3f}  {:>5.1f}%  {}\n", milliseconds(count), 100 * share(count), name);
    return text;
  }

  std::string margins() const {
    if (sources_.margins.empty()) return "";
    std::string text = "\n runtime  margin  the prop that reaches furthest\n";
    for (std::size_t i = 0; i < sources_.margins.size(); ++i) {
      const auto& [blocks, biome, prop] = sources_.margins[i];
      text += fmt::format("{:>8}{:>8}  {}\n", world_.model.stages[i].runtime, world_.model.stages[i].reach,
                          blocks == 0 ? "none" : placed(fmt::format("{} in {}", prop.type, printable(biome)), prop));
    }
    return text;
  }

  const Samples& samples_;
  const ir::World& world_;
  const frontend::SourceMap& sources_;
  std::map<Index, std::string> biome_of_unit_;
  Tally stages_, biomes_, nodes_, fields_;
};

}  // namespace

std::string profile_report(const Samples& samples, const ir::World& world, const frontend::SourceMap& sources,
                           std::size_t rows) {
  return Report(samples, world, sources).text(rows);
}

}  // namespace wgc::tools
