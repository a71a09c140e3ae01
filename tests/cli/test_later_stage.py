"""Dialect 2026.03: distributions, the stage, and where the declared boxes make its tiles show."""

from prop_support import (ALWAYS, BASELINE, HERE, LATER, WORLD, PropCase, block_set, bounds, box, facing, field,
                          is_block, listed, manual, mark, moved, old_mark, old_prefab, prefab, rotation, scenery, solid,
                          span, spawner, xyz)
from support import GENERATOR, below, biome, node, world

THERE = (20, 50, 20)


def constant(prop, *points):
    return node("Constant", Prop=prop, Positions=listed(*points))


def assigned(child, **keys):
    return node("Assigned", PropDistribution=child, Assignments=node("Constant", Prop=mark("Given")), **keys)


class Distributions(PropCase):
    def distributed(self, distribution):
        return self.placed({"PropDistribution": distribution})

    def test_a_distribution_replaces_the_other_keys_of_its_field(self):
        self.assertEqual(self.placed(field(mark("Old"), PropDistribution=constant(mark(), THERE))), {THERE: "Mark"})
        self.assertEqual(self.placed(field(mark("Old"), PropDistribution=node("Constant", Skip=True))), {})

    def test_positions_have_no_prop_until_one_is_assigned(self):
        bare = node("Positions", Positions=listed(HERE))
        self.assertEqual(self.distributed(bare), {})
        self.assertEqual(self.distributed(assigned(bare)), {HERE: "Given"})
        self.assertEqual(self.distributed(node("Assigned", PropDistribution=bare)), {})

    def test_assigning_drops_the_pairs_that_have_a_prop(self):
        both = node("Union", PropDistributions=[constant(mark(), HERE), node("Positions", Positions=listed(THERE))])
        self.assertEqual(self.distributed(assigned(both)), {THERE: "Given"})
        self.assertEqual(self.distributed(assigned(both, OverrideAllProps=True)), {HERE: "Given", THERE: "Given"})
        self.assertEqual(self.distributed(assigned(assigned(both))), {})

    def test_what_counts_as_the_empty_prop(self):
        for prop, is_empty in [
            ({**mark(), "Skip": True}, True),
            (node("Imported", Name="Absent"), True),
            (node("RandomRotator", Prop=mark()), True),
            (node("Weighted"), True),
            (old_prefab("Absent"), True),
            (node("Union"), False),
            (node("Manual"), False),
            (node("Mask"), False),
        ]:
            with self.subTest(prop):
                self.assertEqual(self.distributed(assigned(constant(prop, HERE))), {HERE: "Given"} if is_empty else {})

    def test_the_last_of_a_union_wins(self):
        union = node("Union", PropDistributions=[constant(mark("A"), HERE, THERE), constant(mark("B"), HERE)])
        self.assertEqual(self.distributed(union), {HERE: "B", THERE: "A"})

    def test_three_more_folders_export(self):
        self.write(f"pack/{GENERATOR}/Props/Deep/A.json", {**mark(), "ExportAs": "P"})
        self.write(f"pack/{GENERATOR}/Positions/B.json", {**listed(HERE), "ExportAs": "Q"})
        both = node("Constant", Prop=node("Imported", Name="P"), Positions=node("Imported", Name="Q"), ExportAs="D")
        self.write(f"pack/{GENERATOR}/PropDistributions/C.json", both)
        self.assertEqual(self.distributed(node("Imported", Name="D")), {HERE: "Mark"})
        self.assertEqual(self.distributed(node("Imported", Name="Absent")), {})


class Biomes(PropCase):
    def beside_another_biome(self, one_field, dialect=LATER):
        """The other starts at x = 16, so HERE is 3 from the edge."""
        other = {"Biome": biome(below(0)), "Min": 16, "Max": 1000}
        source = world(biome(below(0), Props=[one_field]), Density=node("XValue"), Biomes=[other],
                       MaxBiomeEdgeDistance=20)
        return self.blocks_of(self.write(WORLD, source), f"--dialect={dialect}")

    def test_only_the_column_of_the_position_must_be_in_the_biome(self):
        self.assertEqual(self.beside_another_biome(field(manual({(6, 0, 0): "A"}), [HERE, THERE])), {(18, 50, 12): "A"})

    def test_assignments_lose_the_edge_distance_and_a_selector_has_it(self):
        edge = node("DistanceToBiomeEdge")
        near = node("FieldFunction", FieldFunction=edge,
                    Delimiters=[{"Min": 3, "Max": 3.5, "Assignments": node("Constant", Prop=old_mark())}])
        old = {"Positions": listed(HERE), "Assignments": near}
        self.assertEqual(self.beside_another_biome(old, BASELINE), {HERE: "Mark"})
        self.assertEqual(self.beside_another_biome(old), {})
        selector = node("DensitySelector", Density=edge, Delimiters=[{"Range": span(3, 3.5), "Prop": mark()}])
        self.assertEqual(self.beside_another_biome(field(selector)), {HERE: "Mark"})

    def test_the_provider_of_a_density_has_the_edge_distance_and_that_of_a_cuboid_not(self):
        near = node("FieldFunction", FieldFunction=node("DistanceToBiomeEdge"),
                    Delimiters=[{"From": 3, "To": 3.5, "Material": solid("Near")}])
        keys = {"Bounds": bounds((0, 0, 0), (1, 1, 1)), "Material": near}
        self.assertEqual(self.beside_another_biome(field(node("Density", **keys))).get(HERE), "Near")
        self.assertEqual(self.beside_another_biome(field(node("Cuboid", **keys))), {})


class Stage(PropCase):
    def test_a_position_need_not_be_in_the_window(self):
        under = node("Bound", Bounds=bounds((0, -9, 0), (8, 0, 8)), Positions=listed((4, -1, 4)))
        self.assertEqual(self.placed(field(manual({(0, 3, 0): "A"}), under)), {(4, 2, 4): "A"})

    def test_a_prop_crosses_tiles_and_chunks(self):
        arms = {(-40, 0, 0): "A", (21, 0, 0): "B", (0, 1, -13): "C"}
        self.assertEqual(self.placed(field(manual(arms)), chunks=["-1,0", "1,0", "0,-1"]),
                         {moved(HERE, offset): name for offset, name in arms.items()})

    def test_patterns_see_earlier_stages_only(self):
        on_top = node("Locator", Pattern=is_block("A"), Prop=mark("B"))
        self.assertEqual(self.placed(field(mark("A")), field(on_top)), {HERE: "A"})
        self.assertEqual(self.placed(field(on_top, Runtime=1), field(mark("A"))), {HERE: "B"})


class Boxes(PropCase):
    def test_a_wall_beyond_the_tile_is_not_seen(self):
        walls = {(4, 50, 4): "Wall", (8, 50, 4): "Wall"}
        wall = node("Wall", Wall=is_block("Wall"), Origin=is_block("Empty"), Directions=["E"])
        points = [(3, 50, 4), (7, 50, 4)]
        self.assertEqual(self.placed(scenery(walls), field(old_mark(pattern=wall), points)),
                         {**walls, points[0]: "Mark"})
        # Any other prop of the stage can widen the view.
        wide = field(old_mark(pattern=is_block("Empty", (1, 0, 0))), [])
        self.assertEqual(self.placed(scenery(walls), field(old_mark(pattern=wall), points), wide),
                         {**walls, **dict.fromkeys(points, "Mark")})

    def test_a_box_found_in_another_tile_is_lost(self):
        targets = {(5, 50, 4): "Target", (9, 60, 4): "Target"}
        found = node("Box", Material={"Solid": "Mark"}, Pattern=is_block("Target"), Scanner=node("Area", ScanRange=3))
        self.assertEqual(self.placed(scenery(targets), field(found, [(2, 50, 4), (6, 60, 4)])),
                         {(5, 50, 4): "Mark", (9, 60, 4): "Target"})

    def test_a_box_is_declared_lower_than_it_stands(self):
        tall = node("Box", Range=xyz((0, 1, 0)), Material={"Solid": "A"}, Pattern=ALWAYS)
        # The locator only keeps the read box in the world.
        sunk = node("Union", Props=[node("Offset", Offset=xyz((0, -2, 0)), Prop=tall), node("Locator")])
        self.assertCountEqual(self.placed(field(sunk, [(1, 0, 1), (2, 1, 2)])), [(2, 0, 2), (2, 1, 2)])

    def test_the_read_box_of_a_column_or_prefab_leaves_out_the_scanner(self):
        self.write_prefab("A.json", prefab({(0, 0, 0): "Mark"}))
        scanner = node("ColumnLinear", MinY=60, MaxY=61)
        for pattern, expected in [(ALWAYS, {(12, 60, 12): "Mark"}), (is_block("Empty"), {})]:
            for prop in [old_mark(), old_prefab("A.json")]:
                scanning = {**prop, "Scanner": scanner, "Directionality": facing(pattern)}
                self.assertEqual(self.placed(field(node("Offset", Offset=xyz((0, -100, 0)), Prop=scanning))), expected)

    def test_overflow_on_y_narrows_the_view_on_x(self):
        # An absolute scanner is in both boxes, so the input box loses the 20 blocks that the pattern looks east.
        for scanner, count in [(node("ColumnLinear", RelativeToPosition=True), 2 * 8 * 2),
                               (node("ColumnLinear", MinY=50, MaxY=51), 0)]:
            prop = node("Density", Range=xyz((1, 4, 1)), Material=solid("A"), Scanner=scanner,
                        Pattern=is_block("Empty", (20, 0, 0)))
            self.assertEqual(len(self.placed(field(prop))), count)

    def test_a_write_box_that_wraps_sideways(self):
        # The write box starts at x = 1 - 2^31 and its flip is empty, so the window is the tile.
        tall = [node("Offset", Offset=xyz((0, 3, 0)), Prop=old_mark(Scanner=node("ColumnLinear", MaxY=0))),
                node("Locator", Scanner=node("ColumnLinear"))]
        lying = node("Orienter", Pattern=ALWAYS, Rotations=[rotation(roll=1)],
                     Prop=node("Union", Props=[*tall, mark()]))
        self.assertEqual(self.placed(field(lying, [(0, 50, 4)])), {(0, 50, 4): "Mark@16"})

    def test_the_view_cuts_an_old_pond(self):
        hollow = box((5, 50, 12), (19, 51, 13))
        trough = {cell: "Rock" for cell in box((4, 49, 11), (20, 51, 14)) if cell not in hollow}
        pond = node("PondFiller", BoundingMin=xyz((-8, -1, -1)), BoundingMax=xyz((8, 1, 2)), Pattern=ALWAYS,
                    BarrierBlockSet=block_set("Rock"), FillMaterial=solid("Ice"))
        self.assertEqual(self.placed(scenery(trough), field(pond)),
                         {**trough, **dict.fromkeys(box((8, 50, 12), (16, 51, 13)), "Ice")})

    def test_a_new_pond_is_left_out_of_a_tile_whose_view_cuts_it(self):
        hollow = box((3, 50, 12), (21, 51, 13))
        trough = {cell: "Rock" for cell in box((2, 49, 11), (22, 51, 14)) if cell not in hollow}
        pond = node("PondFiller", Bounds=bounds((0, -1, -1), (20, 1, 2)), BarrierBlockSet=block_set("Rock"),
                    FillMaterial=solid("Ice"))
        # It writes nothing, but its boxes overflow on y, so the first tile's view ends at x = 16.
        narrowing = node("Density", Range=xyz((1, 4, 1)), Material=solid("A"), Scanner=node("ColumnLinear"),
                         Pattern=node("Constant", Value=False))
        for props, first in [([pond], 3), ([pond, narrowing], 8)]:
            self.assertEqual(self.placed(scenery(trough), field(node("Union", Props=props), [(2, 50, 12)])),
                             {**trough, **dict.fromkeys(box((first, 50, 12), (21, 51, 13)), "Ice")})

    def test_the_offset_of_a_child_prefab_is_declared_unturned(self):
        self.write_prefab("Parent.json", prefab({(20, 0, 0): spawner("Child")}))
        self.write_prefab("Child/A.json", prefab({(5, 0, 0): "A"}))
        parent = old_prefab("Parent.json", Directionality=facing(degrees=180))
        self.assertEqual(self.placed(field(parent, [(27, 50, 4), (28, 60, 4)])),
                         {(7, 50, 4): "Spawner@2", (2, 50, 4): "A@2", (8, 60, 4): "Spawner@2"})
