"""Dialect 2026.03: the props that write, and the changes to old ones."""

from dice import cell_dice
from prop_support import (ALWAYS, BASELINE, HERE, LATER, SCATTERED, PropCase, block_set, bounds, box, facing, field,
                          is_block, manual, mark, moved, new_prefab, old_mark, old_prefab, prefab, scenery, solid,
                          spawner, xyz)
from support import below, node


def showing(type_name, key):
    """A material provider whose block is named after one of the numbers of its query."""
    return node("Queue", Queue=[node(type_name, Material=solid(str(n)), **{key: n}) for n in [*range(9), 2**31 - 1]])


FLOOR_DEPTH, CEILING_DEPTH = showing("DownwardDepth", "Depth"), showing("UpwardDepth", "Depth")
SPACE_ABOVE, SPACE_BELOW = showing("UpwardSpace", "Space"), showing("DownwardSpace", "Space")
NO_ANSWER = node("Queue")


def upward(names, first=0):
    return {(0, first + i, 0): str(name) for i, name in enumerate(names)}


def pillar(type_name, height, material, **keys):
    return node(type_name, Bounds=bounds((0, 0, 0), (1, height, 1)), Material=material, **keys)


class Manual(PropCase):
    def test_blocks_are_written_in_order_and_air_is_one(self):
        prop = manual({(1, -2, 3): "A", (0, 0, 0): "B"})
        prop["Blocks"] += [{"Position": xyz((1, -2, 3)), "Material": {"Solid": "C"}}, {}]
        self.assertEqual(self.around(prop), {(1, -2, 3): "C"})


class Cuboid(PropCase):
    def test_the_corners_are_sorted_and_the_larger_is_excluded(self):
        prop = node("Cuboid", Bounds=bounds((6, -1, 2), (-5, 1, 0)), Material=solid("A"))
        self.assertCountEqual(self.around(prop), box((-5, -1, 0), (6, 1, 2)))
        self.assertEqual(self.around(node("Cuboid", Material=solid("A"))), {})

    def test_the_query(self):
        dense = node("TerrainDensity", Delimiters=[{"From": 1, "To": 1.01, "Material": solid("Dense")}])
        high = node("SimpleHorizontal", BottomY=50, TopY=52, Material=solid("Low"))
        for provider, names in [(FLOOR_DEPTH, [3, 2, 1]), (CEILING_DEPTH, [0, 1, 2]), (SPACE_ABOVE, [2**31 - 1] * 3),
                                (SPACE_BELOW, [2**31 - 1] * 3), (dense, ["Dense"] * 3), (high, ["Low"] * 2)]:
            self.assertEqual(self.around(pillar("Cuboid", 3, provider)), upward(names))

    def test_no_answer_is_air(self):
        self.assertEqual(self.placed(scenery({HERE: "Rock"}), field(pillar("Cuboid", 1, NO_ANSWER))), {})


class Density(PropCase):
    def test_the_numbers_start_at_the_box_and_the_row_below_is_written(self):
        # The two lowest of five rows are solid, and so is the row under them.
        for provider, names in [(FLOOR_DEPTH, [0, 2, 1, 0, 0, 0]), (SPACE_ABOVE, [0, 3, 3, 3, 2, 1]),
                                (CEILING_DEPTH, [0, 1, 2, 0, 0, 0]), (SPACE_BELOW, [0, 0, 0, 0, 1, 2])]:
            prop = pillar("Density", 5, provider, Density=node("Anchor", below(2)))
            self.assertEqual(self.around(prop), upward(names, first=-1))

    def test_no_answer_leaves_the_cell(self):
        self.assertEqual(self.placed(scenery({HERE: "Rock"}), field(pillar("Density", 1, NO_ANSWER))), {HERE: "Rock"})

    def test_it_vanishes_tile_by_tile_where_x_is_above_its_height(self):
        slab = node("Density", Bounds=bounds((0, 0, 0), (24, 4, 1)), Material=solid("A"))
        self.assertCountEqual(self.placed(field(slab, [(6, 15, 0)])),
                              box((6, 14, 0), (16, 19, 1)) + box((16, 17, 0), (24, 19, 1)))

    def test_counting_upward_starts_again_where_y_is_x(self):
        prop = pillar("Density", 6, CEILING_DEPTH, Density=node("Constant", Value=1))
        self.assertEqual(self.placed(field(prop, [(3, 1, 0)])), {(3, 4, 0): "2", (3, 5, 0): "3", (3, 6, 0): "4"})

    def test_a_world_gets_one_warning(self):
        source = self.write_world(*(field(pillar("Density", height, solid("A"))) for height in (1, 2)))
        self.assertEqual(self.wgc("check", source).stderr.count("vanishes where x is greater"), 1)

    def test_any_old_key_selects_the_old_form(self):
        for key, value in {"Range": xyz((0, 0, 0)), "Pattern": ALWAYS, "Scanner": node("Origin"),
                           "PlacementMask": {}}.items():
            self.assertEqual(self.around(pillar("Density", 2, solid("A"), **{key: value})), {})

    def test_the_old_form_samples_one_row_less(self):
        prop = node("Density", Range=xyz((1, 2, 1)), Pattern=ALWAYS, Density=node("Constant", Value=1),
                    Material=FLOOR_DEPTH)
        for dialect, depth in [(BASELINE, "2"), (LATER, "1")]:
            self.assertEqual(self.placed(field(prop), dialect=dialect)[moved(HERE, (0, 1, 0))], depth)


class Pond(PropCase):
    def filled(self, height, depth=1, **keys):
        """What becomes of the hollow of a bowl."""
        hollow = (8, height, 8)
        bowl = {cell: "Rock" for cell in box((7, height - 1, 7), (10, height + 1, 10)) if cell != hollow}
        pond = node("PondFiller", Bounds=bounds((-2, -depth, -2), (3, 2, 3)), BarrierBlockSet=block_set("Rock"),
                    **{"FillMaterial": solid("Ice"), **keys})
        blocks = self.placed(scenery({**bowl, hollow: "Grass"}), field(pond, [hollow]))
        self.assertEqual({cell: name for cell, name in blocks.items() if cell != hollow}, bowl)
        return blocks.get(hollow)

    def test_it_fills_what_does_not_leak(self):
        self.assertEqual(self.filled(50), "Ice")
        self.assertEqual(self.filled(50, depth=0), "Grass")

    def test_no_answer_is_air(self):
        self.assertIsNone(self.filled(50, FillMaterial=NO_ANSWER))

    def test_it_does_nothing_across_the_bottom_or_top_of_the_world(self):
        self.assertEqual([self.filled(1), self.filled(1, depth=2)], ["Ice", "Grass"])
        self.assertEqual([self.filled(318), self.filled(319)], ["Ice", "Grass"])

    def test_an_old_key_selects_the_old_form(self):
        self.assertEqual(self.filled(50, Scanner=node("Origin")), "Grass")


class Prefab(PropCase):
    def test_the_new_form_carves_and_has_no_fillers_children_mask_or_turn(self):
        self.write_prefab("Child/A.json", prefab({(0, 5, 0): "Child"}))
        self.write_prefab("A.json", prefab({(0, 0, 0): "Empty", (-9, -1, 0): "A", (0, 2, 0): spawner("Child"),
                                            (1, 0, 0): {"name": "A", "filler": 1}}))
        prop = new_prefab("A.json", Directionality=facing(degrees=90), BlockMask={"DontPlace": block_set("A", "Empty")},
                          MoldingDirection="Down")
        self.assertEqual(self.placed(scenery({HERE: "Rock"}), field(prop)), {(3, 49, 12): "A", (12, 52, 12): "Spawner"})

    def test_the_new_form_draws_chances_only_inside_the_tile(self):
        self.write_prefab("A.json", prefab({(0, 0, 0): "50%A", (8, 0, 0): "50%B"}))
        for form, draw_of_b in [(new_prefab, 0), (old_prefab, 1)]:
            expected = {}
            for cell in SCATTERED:
                dice = cell_dice("", cell)
                dice.double()
                dice.below(1)
                kept = [dice.single() <= 0.5 for _ in range(2)]
                expected |= {cell: "A"} if kept[0] else {}
                expected |= {moved(cell, (8, 0, 0)): "B"} if kept[draw_of_b] else {}
            self.assertEqual(self.placed(field(form("A.json"), SCATTERED), chunks=["0,0", "1,0"]), expected)

    def test_the_old_form_stamps_a_result_under_the_world(self):
        self.write_prefab("A.json", prefab({(0, 5, 0): "A"}))
        sunk = node("Union", Props=[node("Offset", Offset=xyz((0, -52, 0)), Prop=old_prefab("A.json")), old_mark()])
        self.assertEqual(self.placed(field(sunk)), {HERE: "Mark", (12, 3, 12): "A"})
        self.assertEqual(self.placed(field(sunk), dialect=BASELINE), {HERE: "Mark"})

    def test_a_molded_prefab_that_is_one_cell_wide_writes_nothing(self):
        molded = old_prefab("A.json", MoldingDirection="DOWN", MoldingPattern=ALWAYS,
                            MoldingScanner=node("ColumnLinear", MinY=40, MaxY=41))
        for dialect in (BASELINE, LATER):
            for size, expected in [((2, 1, 2), {(12, 40, 12): "A"}), ((1, 1, 2), {}), ((2, 1, 1), {})]:
                with self.subTest(dialect=dialect, size=size):
                    self.write_prefab("A.json", prefab(dict.fromkeys(box((0, 0, 0), size), "A")))
                    self.assertEqual(self.placed(field(molded), dialect=dialect), expected)


class OldProps(PropCase):
    def test_a_queue_runs_all_of_props_and_ignores_queue(self):
        queue = node("Queue", Props=[old_mark("A"), manual({(1, 0, 0): "B"})], Queue=[manual({(2, 0, 0): "C"})])
        self.assertEqual(self.around(queue), {(0, 0, 0): "A", (1, 0, 0): "B"})

    @staticmethod
    def cluster(child):
        return node("Cluster", Range=1, DistanceCurve=node("Constant", Value=1), Pattern=ALWAYS,
                    WeightedProps=[{"ColumnProp": child}])

    def test_a_cluster_keeps_what_reads_and_writes_one_column(self):
        for child, count in [(old_mark(pattern=is_block("Empty")), 4), (old_mark(), 0), (mark(), 0),
                             (node("Locator", Pattern=ALWAYS, Prop=mark()), 4),
                             (old_mark(pattern=is_block("Empty", (1, 0, 0))), 0)]:
            with self.subTest(child):
                self.assertEqual(len(self.around(self.cluster(child))), count)

    def test_the_child_of_a_cluster_reads_the_whole_tile_as_it_is_written(self):
        wall = node("Wall", Wall=is_block("Wall"), Origin=is_block("Empty"), Directions=["E"])
        both = node("Union", Props=[manual({(1, 0, 0): "Wall"}), self.cluster(old_mark(pattern=wall))])
        self.assertEqual(self.around(both), {(1, 0, 0): "Wall", (0, 0, 0): "Mark"})
