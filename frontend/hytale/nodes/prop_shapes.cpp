// Props that write blocks which the node itself describes.
#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/props/scanning.h"

namespace wgc::frontend::hytale {
namespace {

Key bounds() { return child("Bounds", integer_bounds, "its box, from the position"); }
Key new_form_bounds() {
  return child("Bounds", integer_bounds, "its box, if it has none of the keys for scanning").only(Dialect::Later);
}
Key provider(Word name = "Material") { return child(name, material_providers, "what it is made of"); }

// Dialect 2026.03 has a form without a scan, which none of these keys may be given to.
bool has_new_form(const PropNode& n, std::initializer_list<Word> old_keys) {
  return n.is_later() && std::ranges::none_of(old_keys, [&](Word key) { return n->is_written(key); });
}

// What a prop tells its material provider.
struct Filling {
  Filling(const PropNode& prop, Index position) : n(prop), query{.context = Context(n.lowering.arguments(position))} {
    query.floor_depth = n.builder().argument(material_argument::floor_depth);
    query.ceiling_depth = n.builder().argument(material_argument::ceiling_depth);
    query.space_above = n.builder().argument(material_argument::space_above);
    query.space_below = n.builder().argument(material_argument::space_below);
  }

  Index kernel(Word key, bool no_answer_is_air) {
    query.solid = query.floor_depth > 0;
    query.density = [this] { return n.constant(density); };
    const Answer answer = lower_material(n.lowering, n->child(key), query);
    return n.kernel("material", select(answer.given, answer.material,
                                       no_answer_is_air ? n.lowering.material(nullptr) : n.constant(-1)));
  }

  const PropNode& n;
  MaterialQuery query;
  double density = 0;
};

// In dialect 2026.02, of a prop that writes up to Range around each place.
Placed with_range_key(const PropNode& n, const Scanning& scan, const Placed& placed) {
  return with_ranges(placed, range_of(scan.box()),
                     range_of(stacked(symmetric(n.cell("Range") + unit_cell), scan.box())));
}

Placed box(const PropNode& n) {
  const Scanning scan(n);
  const CellBox centred = symmetric(n.cell("Range"));
  const Index paint = n.add(prop::Paint{centred + Cell{0, -centred.min.y, 0},
                                        n.kernel("material", n.lowering.material(n->child("Material")))});
  const CellBox gate = n.is_later() ? grown(centred, scan.pattern_box()) : centred;
  const Placed placed = scan.over(n.add(prop::Gate{gate, paint}), volume_of(centred));
  return n.is_later() ? with_boxes(placed, scan.box(), gate) : with_range_key(n, scan, placed);
}

Placed column(const PropNode& n) {
  const Scanning scan(n);
  prop::Blocks stack;
  CellBox heights;
  for (const Node* block : n->list("ColumnBlocks")) {
    stack.blocks.push_back({{0, truncate(n.checked_length(*block, "Y", block->number("Y"))), 0},
                            n.lowering.material_id(block->child("Material"))});
    heights = hull(heights, box_of(stack.blocks.back().offset));
  }
  const Placed placed = scan.over(n.props().masked(n->child("BlockMask"), n.add(stack)), size_of(stack.blocks));
  if (heights.empty()) heights = {{0, INT32_MIN, 0}, {1, INT32_MAX, 1}};
  if (n.is_later()) return with_boxes(placed, scan.pattern_box(), grown(heights, scan.scanner_box()));
  return with_ranges(placed, scan.facing().sides.empty() ? Cell{} : range_of(scan.box()),
                     range_of(stacked(unit_box, scan.box())));
}

Placed manual(const PropNode& n) {
  prop::Blocks all;
  CellBox around;
  for (const Node* block : n->list("Blocks")) {
    all.blocks.push_back({n.cell(*block, "Position"), n.lowering.material_id(block->child("Material"))});
    around = merged(around, box_of(all.blocks.back().offset));
  }
  return {.prop = n.add(all), .write = around, .work = 1.0 + size_of(all.blocks)};
}

Placed cuboid(const PropNode& n) {
  const CellBox cells = n.bounds();
  Filling filling(n, material_argument::cell);
  const Expr row = filling.query.context.p.y - n.lowering.arguments(material_argument::anchor).y;
  filling.query.floor_depth = cells.max.y - row;
  filling.query.ceiling_depth = row - cells.min.y;
  filling.query.space_above = filling.query.space_below = n.constant(0x1p31 - 1);
  filling.density = 1;
  const Index kernel = filling.kernel("Material", true);
  return {
      .prop = n.add(prop::Paint{cells, kernel}), .write = cells, .work = volume_of(cells) * n.lowering.work_of(kernel)};
}

Placed terrain(const PropNode& n, prop::Terrain entry) {
  Context anchored(n.lowering.arguments(material_argument::cell));
  anchored.anchor = n.lowering.arguments(material_argument::anchor);
  entry.density = n.kernel("density", n.lowering.density(n->child("Density"), anchored));
  // A stage writes a patch at a time, so no more than that is ever evaluated.
  const CellBox most{entry.sampled.min, entry.sampled.min + Cell{patch_size, 1 << 20, patch_size}};
  return {.prop = n.add(entry),
          .work = volume_of(intersection(entry.sampled, most)) *
                  (n.lowering.work_of(entry.density) + n.lowering.work_of(entry.kernel))};
}

Placed bounded_density(const PropNode& n) {
  n.lowering.warn_once_per_world(
      n.node, "density-prop", "as in the game, a Density prop with Bounds vanishes where x is greater than its height");
  const CellBox cells = n.bounds();
  if (cells.empty()) return {.prop = n.add(prop::Sequence{}), .write = cells};
  Filling filling(n, material_argument::cell);
  filling.query.context.edge = n.props().edge_distance();
  constexpr Cell up{0, 1, 0};
  const prop::Terrain entry{.sampled = {cells.min - up, cells.max + up},
                            .written = {cells.min - up, cells.max},
                            .kernel = filling.kernel("Material", false),
                            .has_rim = true};
  return with_boxes(terrain(n, entry), {}, cells);
}

Placed density(const PropNode& n) {
  if (has_new_form(n, {"Range", "Pattern", "Scanner", "PlacementMask"})) return bounded_density(n);
  const Cell range = n.cell("Range");
  const CellBox written{-range, range};
  // The game asks about the prop's place, and not about the cell.
  Filling filling(n, material_argument::anchor);
  filling.query.context.has_terrain = true;
  const Placed each = terrain(n, {.sampled = n.is_later() ? written : symmetric(range),
                                  .written = written,
                                  .kernel = filling.kernel("Material", true)});
  BlockMask mask = n.props().block_mask(n->child("PlacementMask"));
  for (BlockMask::Rule& rule : mask.rules)
    rule.source.listed.clear();  // in the game they never recognise this prop's blocks

  const Scanning scan(n);
  const Placed placed = scan.over(n.add(prop::Masked{n.add(mask), each.prop}), each.work);
  return n.is_later() ? with_boxes(placed, scan.box(), grown(written, scan.scanner_box()))
                      : with_range_key(n, scan, placed);
}

Placed pond(const PropNode& n) {
  const bool is_new = has_new_form(n, {"BoundingMin", "BoundingMax", "Pattern", "Scanner"});
  const CellBox cells = is_new ? n.bounds() : CellBox{n.cell("BoundingMin"), n.cell("BoundingMax")};
  Filling filling(n, material_argument::cell);
  MaterialQuery& query = filling.query;
  query.context.edge = n.props().edge_distance();
  query.floor_depth = query.ceiling_depth = query.space_above = query.space_below = n.constant(0);
  const Index kernel = filling.kernel("FillMaterial", is_new);
  const Index fill = n.add(prop::Pond{cells, n.add(n.props().block_set(n->child("BarrierBlockSet"))), kernel, is_new});
  const double work = volume_of(cells) * n.lowering.work_of(kernel);
  if (is_new) return {.prop = fill, .read = cells, .write = cells, .work = work};
  if (cells.empty()) n.warn("empty-pond", "BoundingMin is not below BoundingMax on every axis, so this fills nothing");

  const Scanning scan(n);
  const Placed placed = scan.over(fill, work);
  if (n.is_later()) return with_boxes(placed, scan.box(), grown(CellBox::between(cells.min, cells.max), scan.box()));
  const Cell range = range_of(stacked(cells, scan.box()));
  return with_ranges(placed, range, range);
}

}  // namespace

std::vector<Entry> prop_shapes() {
  return {
      {"Box",
       "A box of one material, standing on each place found.",
       {integer_vector("Range", {}, "half its size", not_negative).checked_when_built(),
        child("Material", materials, "what it is made of"), pattern_key(), scanner_key()},
       box},
      {"Column",
       "A stack of blocks at each place found.",
       {list("ColumnBlocks",
             record("column block", "One block of a stack.",
                    {integer("Y", 1, "its height above the place"), child("Material", materials, "the block")}),
             "the blocks"),
        mask_key("BlockMask"), directionality_key(), scanner_key()},
       column},
      {"Density",
       "A small terrain of its own at each place found.",
       {integer_vector("Range", {}, "half its size", not_negative).telling_if_absent(),
        child("Density", densities, "solid above 0; anchored at the place"), provider(), mask_key("PlacementMask"),
        pattern_key(), scanner_key(), new_form_bounds()},
       density},
      {"PondFiller",
       "Fills the basins around each place found.",
       {integer_vector("BoundingMin", {-10, -10, -10}, "the lower corner of the search, included").telling_if_absent(),
        integer_vector("BoundingMax", {10, 10, 10}, "the upper corner, excluded").telling_if_absent(),
        child("BarrierBlockSet", block_sets, "what holds the filling in"), provider("FillMaterial"), pattern_key(),
        scanner_key(), new_form_bounds()},
       pond},
      {"Manual",
       "Blocks at fixed offsets.",
       {list(
           "Blocks",
           record("manual block", "One block and its place.",
                  {integer_vector("Position", {}, "from the prop's place"), child("Material", materials, "the block")}),
           "in the order of placing")},
       manual,
       later_only},
      {"Cuboid", "A box that a material provider fills.", {bounds(), provider()}, cuboid, later_only},
  };
}

}  // namespace wgc::frontend::hytale
