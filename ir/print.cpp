#include "ir/print.h"

#include "ir/describe.h"
#include "ir/signature.h"

namespace wgc::ir {
namespace {

constexpr std::array input_names{"x", "z", "y", "solid", "run_top", "run_bottom", "above", "below"};

// Leaves are written where they are used, and the other nodes are numbered without them.
class Printer {
 public:
  explicit Printer(const Unit& unit) : unit_(unit) {
    Index count = 0;
    for (const Node& node : unit.nodes) numbers_.push_back(info(node.op).kind == OpKind::Leaf ? none : count++);
  }

  std::string name(Value value) const {
    const Node& node = unit_[value];
    if (node.op == Op::Input) return input_names[node.detail];
    if (node.op == Op::Argument) return fmt::format("arg{}", node.detail);
    if (node.op != Op::Constant) return fmt::format("%{}", numbers_[value]);
    return node.type == Type::Truth ? fmt::to_string(node.constant != 0) : fmt::to_string(node.constant);
  }

  std::string names(const auto& values) const {
    std::string text;
    for (const Value value : values) text += (text.empty() ? " " : ", ") + name(value);
    return text;
  }

  std::string line(Value value) const {
    const Node& node = unit_[value];
    std::string op(node.op == Op::Primitive ? signature_of(unit_.tables.primitives[node.detail]).text
                                            : info(node.op).text);
    if (node.op == Op::Primitive || node.op == Op::Result || node.op == Op::Sample || node.op == Op::LatticeCache) {
      op += fmt::format("#{}", node.detail);
    }
    return fmt::format("  {} = {}{}\n", name(value), op, names(node.operands));
  }

 private:
  const Unit& unit_;
  std::vector<Index> numbers_;
};

void list(std::string& text, std::string_view kind, const auto& table) {
  for (Index i = 0; i < table.size(); ++i) text += fmt::format("  {} #{} = {}\n", kind, i, describe(table[i]));
}

}  // namespace

std::string to_text(const Unit& unit) {
  std::string text = fmt::format("unit {}\n", unit.name);
  list(text, "primitive", unit.tables.primitives);
  list(text, "provider", unit.tables.providers);
  const PropTables& props = unit.tables.props;
  list(text, "set", props.sets);
  list(text, "mask", props.masks);
  list(text, "random", props.randoms);
  list(text, "scanner", props.scanners);
  list(text, "prop", props.props);
  list(text, "field", props.fields);
  if (!props.fields.empty()) text += fmt::format("  shape {}\n", describe(props.shape));
  if (!unit.tables.symbols.empty()) text += fmt::format("  symbols {}\n", describe(unit.tables.symbols));

  const Printer printer(unit);
  for (Value value = 0; value < unit.nodes.size(); ++value) {
    if (info(unit[value].op).kind != OpKind::Leaf) text += printer.line(value);
  }
  for (Index i = 0; i < unit.kernels.size(); ++i) {
    const Kernel& kernel = unit.kernels[i];
    text += fmt::format("  {} kernel #{} {} ={}{}\n", kernel.domain == Kernel::Domain::Tile ? "tile" : "point", i,
                        kernel.name, printer.names(kernel.results),
                        kernel.summary == none ? "" : fmt::format(", summary #{}", kernel.summary));
  }
  return text;
}

std::string to_text(const World& world) {
  const WorldModel& model = world.model;
  std::string text = fmt::format("world {}\n  blend radius {}, search radius {}\n", model.name, model.blend_radius,
                                 model.search_radius);
  list(text, "material", model.materials);
  list(text, "environment", model.environments);
  list(text, "biome", model.biomes);
  list(text, "stage", model.stages);
  for (Index i = 0; i < model.prefabs.size(); ++i) {
    const Prefab& prefab = model.prefabs[i];
    text += fmt::format("  prefab #{} = {:?}, {} entries, {} entities\n", i, prefab.name, prefab.entries.size(),
                        prefab.entities.size());
  }
  for (const Unit& unit : world.units) text += "\n" + to_text(unit);
  return text;
}

}  // namespace wgc::ir
