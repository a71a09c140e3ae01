// Props that run other props.
#include "frontend/hytale/formulas.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/props/scanning.h"

namespace wgc::frontend::hytale {
namespace {

Key inner() { return child("Prop", props, "that prop"); }
Key weight() { return number("Weight", 1, "its share", positive); }
Key rotation_list() { return list("Rotations", rotations, "the turns to choose from"); }

// The children of one prop, and what they declare together.
struct Children {
  void add(const Placed& each) {
    props.push_back(each.prop);
    all = {.read = hull(all.read, each.read),
           .write = hull(all.write, each.write),
           .read_range = greatest(all.read_range, each.read_range),
           .write_range = greatest(all.write_range, each.write_range),
           .work = all.work + each.work,
           .scans_twice = all.scans_twice || each.scans_twice};
  }

  Placed under(const PropNode& n, const Prop& parent) const {
    Placed placed = all;
    placed.prop = n.add(parent);
    return placed;
  }

  std::vector<Index> props;
  Placed all;
};

// The child's boxes under a parent.
Placed wrapped(Placed placed, Index parent) {
  placed.prop = parent;
  placed.is_empty = false;
  return placed;
}

Placed sequence(const PropNode& n, Word key, bool stops_when_found) {
  Children children;
  for (const Node* each : n->list(key)) children.add(n.props().prop(each));
  children.all.scans_twice |= !stops_when_found && children.props.size() > 1;
  return children.under(n, prop::Sequence{children.props, stops_when_found});
}

Placed pick(const PropNode& n, const Children& children, const std::vector<double>& weights) {
  if (weights.empty()) return n.props().prop(nullptr);
  return children.under(n, prop::Pick{n.props().random(n->seed()), weights, children.props});
}

Placed weighted(const PropNode& n) {
  Children children;
  std::vector<double> weights;
  for (const Node* entry : n->list("Entries")) {
    children.add(n.props().prop(entry->child("Prop")));
    weights.push_back(entry->number("Weight"));
  }
  return pick(n, children, weights);
}

Placed moved(const PropNode& n) {
  const Cell offset = n.cell("Offset");
  Placed placed = n.inner();
  placed =
      with_boxes(wrapped(placed, n.add(prop::Move{offset, placed.prop})), placed.read + offset, placed.write + offset);
  placed.read_range = range_of(placed.read);
  placed.write_range = range_of(placed.write);
  return placed;
}

Placed turned(const PropNode& n, Rotation rotation) {
  const Placed placed = n.inner();
  const Orientation turn = Orientation::of(rotation);
  return with_boxes(wrapped(placed, n.add(prop::Turn{rotation, placed.prop})), turn(placed.read), turn(placed.write));
}

std::vector<Rotation> listed_rotations(const PropNode& n) {
  std::vector<Rotation> all;
  for (const Node* each : n->list("Rotations")) all.push_back(rotation_of(each));
  return all;
}

Placed randomly_turned(const PropNode& n) {
  Children children;
  for (const Rotation rotation :
       n->flag("HorizontalRotations") ? std::vector<Rotation>{0, 1, 2, 3} : listed_rotations(n)) {
    children.add(turned(n, rotation));
  }
  return pick(n, children, std::vector<double>(children.props.size(), 1));
}

Placed selected(const PropNode& n) {
  Context context(n.lowering.arguments());
  context.edge = n.props().edge_distance();
  const Expr value = n.lowering.density(n->child("Density"), context);
  Children children;
  Expr choice = n.constant(-1);
  for (const Node* each : last_first(n->list("Delimiters"))) {
    choice = select(is_within(value, each->child("Range")), size_of(children.props), choice);
    children.add(n.props().prop(each->child("Prop")));
  }
  const Index kernel = n.kernel("choice", choice);
  children.all.work += n.lowering.work_of(kernel);
  return children.under(n, prop::Select{kernel, children.props});
}

// What Locator and Orienter share.
struct Locating {
  explicit Locating(const PropNode& n)
      : search(n.props().scanner(n->child("Scanner"), ScanStyle::Listing)),
        pattern(n.props().pattern_kernel(n->child("Pattern"))),
        child(n.inner()),
        search_work(search.tries * n.lowering.work_of(pattern.kernel)) {}

  Placed under(Rotation rotation, double runs) const {
    const Orientation turn = Orientation::of(rotation);
    const CellBox read = grown(grown(search.box, turn(pattern.box)), turn(child.read));
    return {.read = read, .write = grown(turn(child.write), read), .work = search_work + runs * child.work};
  }

  Search search;
  PatternKernel pattern;
  Placed child;
  double search_work;
};

Placed located(const PropNode& n) {
  const Locating parts(n);
  return wrapped(
      parts.under(0, std::min(n["PlacementCap"], parts.search.results)),
      n.add(prop::Locate{parts.search.scanner, parts.pattern.kernel, n->integer("PlacementCap"), parts.child.prop}));
}

Placed oriented(const PropNode& n) {
  const Locating parts(n);
  Children turns;
  for (const Rotation rotation : listed_rotations(n)) turns.add(parts.under(rotation, 1));
  return turns.under(n, prop::Orient{parts.search.scanner, parts.pattern.kernel, listed_rotations(n),
                                     static_cast<prop::Orient::Mode>(n->integer("SelectionMode")),
                                     n.props().random(n->seed()), parts.child.prop});
}

bool is_one_column(const Placed& placed, bool is_later) {
  return std::ranges::all_of(std::array{placed.read, placed.write}, [&](const CellBox& box) {
    const bool is_at_origin =
        is_later ? box.min.x == 0 && box.min.z == 0 : placed.read_range + placed.write_range == Cell{};
    return is_at_origin && box.max.x - box.min.x == 1 && box.max.z - box.min.z == 1;
  });
}

Placed cluster(const PropNode& n) {
  const std::int32_t range = n.size("Range");
  const CellBox square{{-range, 0, -range}, {range, 1, range}};
  n.check_volume(square);
  prop::Cluster entry{.range = range,
                      .kernel = n.kernel("chance", n.curve("DistanceCurve", n.builder().argument(0))),
                      .random = n.props().random(n->seed()),
                      .reads_whole_space = n.is_later()};
  Children kept;
  bool drops_some = false;
  for (const Node* option : n->list("WeightedProps")) {
    const Placed each = n.props().prop(option->child("ColumnProp"));
    if (!is_one_column(each, n.is_later())) {
      drops_some = drops_some || !each.is_empty;
      continue;
    }
    kept.add(each);
    entry.weights.push_back(option->number("Weight"));
  }
  entry.children = kept.props;
  entry.reads_before_writing = kept.all.scans_twice && !n.is_later();
  if (kept.props.empty()) {
    n.warn("empty-cluster", "none of this Cluster's props is one column wide, so it places nothing");
  } else if (drops_some) {
    n.lowering.advise(n.node, "cluster-drops",
                      "this Cluster leaves out some of its props, as they write or test more than one column");
  }

  const Scanning scan(n);
  const Index finds_only = n.add(prop::Sequence{{n.props().prop(nullptr).prop}});
  Placed placed = scan.over(kept.props.empty() ? finds_only : n.add(entry), volume_of(square) * kept.all.work);
  if (n.is_later())
    return with_boxes(placed, scan.box(), grown({{-range, -10000, -range}, {range, 10000, range}}, scan.scanner_box()));
  placed = with_ranges(placed, range_of(scan.box()), range_of(scan.box()) + Cell{range, 0, range});
  placed.read = scan.box();
  return placed;
}

}  // namespace

std::vector<Entry> prop_combinators() {
  return {
      {"Union",
       "Several props together.",
       {list("Props", props, "in the order of placing")},
       [](const PropNode& n) { return sequence(n, "Props", false); }},
      {"Queue",
       "The first of several props that finds a place; in dialect 2026.03, all of them.",
       {list("Queue", props, "those props").only(Dialect::Baseline),
        list("Props", props, "those props").only(Dialect::Later)},
       [](const PropNode& n) { return sequence(n, n.is_later() ? "Props" : "Queue", !n.is_later()); }},
      {"Weighted",
       "One of several props, by chance.",
       {seed(""),
        list("Entries", record("weighted prop", "A prop and its share.", {weight(), inner()}), "the options")},
       weighted,
       {.extends_seed = true}},
      {"Offset", "A prop, moved.", {integer_vector("Offset", {}, "by how much"), inner()}, moved},
      {"Cluster",
       "Props one column wide, scattered around each place found.",
       {integer("Range", 0, "how far they spread", not_negative),
        child("DistanceCurve", curves, "the chance of a prop, by the distance"), seed("A"),
        list("WeightedProps",
             record("weighted column", "A prop of a cluster and its share.",
                    {weight(), child("ColumnProp", props, "left out unless it is one column wide").required()}),
             "the options"),
        pattern_key(), scanner_key()},
       cluster},
      {"Mask",
       "A prop that may place and replace only some materials.",
       {inner(), mask_key("Mask")},
       [](const PropNode& n) { return wrapped(n.inner(), n.props().masked(n->child("Mask"), n.inner().prop)); },
       later_only},
      {"StaticRotator",
       "A prop, turned about its place.",
       {inner(), child("Rotation", rotations, "the turn")},
       [](const PropNode& n) { return turned(n, rotation_of(n->child("Rotation"))); },
       later_only},
      {"RandomRotator",
       "A prop, turned by chance.",
       {inner(), seed(""), flag("HorizontalRotations", false, "chooses among the four yaws, and not from Rotations"),
        rotation_list()},
       randomly_turned,
       later_only},
      {"DensitySelector",
       "Chooses a prop by the value of a density.",
       {child("Density", densities, "that density"), list("Delimiters",
                                                          record("prop delimiter", "A prop for one range of values.",
                                                                 {child("Range", ranges, "that range"), inner()}),
                                                          "the first that fits decides")},
       selected,
       later_only},
      {"Locator",
       "A prop at the first places that match a pattern.",
       {inner(), scanner_key(), pattern_key(), integer("PlacementCap", 1, "the most places", not_negative)},
       located,
       later_only},
      {"Orienter",
       "A prop at the first place where a pattern matches under some turn, and turned likewise.",
       {inner(), scanner_key(), pattern_key(), rotation_list(),
        choice("SelectionMode", {"FirstValid", "AllValid", "RandomValid"}, "which of the turns that match are used"),
        seed("")},
       oriented,
       later_only},
      imported(),
  };
}

}  // namespace wgc::frontend::hytale
