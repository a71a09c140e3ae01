"""Dialect 2026.03: masks, selectors, turned spaces, locators and orienters."""

from dice import cell_dice
from prop_support import (ALWAYS, HERE, SCATTERED, TALLY, PropCase, block_set, bounds, box, field, is_block, manual,
                          mark, moved, old_mark, rotation, scenery, solid, span, turned)
from support import node

YAWS = [rotation(yaw) for yaw in range(4)]


def rotated(prop, **angles):
    return node("StaticRotator", Rotation=rotation(**angles), Prop=prop)


def turn(offset, yaw, pitch, roll):
    x, y, z = offset
    for _ in range(pitch):
        y, z = -z, y
    for _ in range(yaw):
        x, z = z, -x
    for _ in range(roll):
        x, y = -y, x
    return x, y, z


class MaskAndSelector(PropCase):
    def test_nested_masks_must_all_allow_a_write(self):
        inner = node("Mask", Mask={"DontPlace": block_set("A")},
                     Prop=manual({(0, 0, 0): "A", (1, 0, 0): "B", (2, 0, 0): "B"}))
        outer = node("Mask", Mask={"DontReplace": block_set("Rock")}, Prop=inner)
        self.assertEqual(self.around(outer, among={(1, 0, 0): "Rock"}), {(2, 0, 0): "B"})

    def test_a_mask_sees_this_stage(self):
        self.assertEqual(self.around(node("Union", Props=[TALLY] * 3)), {(0, 0, 0): "3"})

    def test_the_first_range_that_holds_the_density_at_the_cell_decides(self):
        selector = node("DensitySelector", Density=node("XValue"), Delimiters=[
            {"Range": span(2, 3), "Prop": mark("A")}, {"Range": span(1.5, 4), "Prop": mark("B")}, {"Prop": mark("C")}])
        self.assertEqual(self.placed(field(selector, [(x + 0.75, 5, 0) for x in range(6)])),
                         {(2, 5, 0): "A", (3, 5, 0): "B"})


class Rotators(PropCase):
    def test_all_rotations(self):
        fields, expected = [], {}
        for index in range(64):
            yaw, pitch, roll = index % 4, index // 4 % 4, index // 16
            cell = (16, 40 + 3 * index, 16)
            fields.append(field(rotated(manual({(1, 5, 12): "A"}), yaw=yaw, pitch=pitch, roll=roll), [cell]))
            expected[moved(cell, turn((1, 5, 12), yaw, pitch, roll))] = turned("A", index)
        self.assertEqual(self.placed(*fields), expected)

    def test_nested_spaces_compose_but_the_angles_of_a_material_add_up(self):
        prop = rotated(rotated(manual({(1, 2, 3): "Empty"}), yaw=1), pitch=1, yaw=3)
        self.assertEqual(self.around(prop), {turn(turn((1, 2, 3), 1, 0, 0), 3, 1, 0): "Empty@4"})

    def test_a_provider_sees_the_turned_coordinates(self):
        band = node("SimpleHorizontal", BottomY=52, TopY=53, Material=solid("A"))
        prop = node("Cuboid", Bounds=bounds((0, 1, 0), (1, 3, 1)), Material=band)
        self.assertEqual(self.around(rotated(prop, roll=1)), {(-1, 0, 0): "Empty@16", (-2, 0, 0): "A@16"})

    def test_a_hash_sees_the_turned_coordinates(self):
        spun = node("RandomRotator", HorizontalRotations=True, Prop=mark())
        prop = rotated(node("Offset", Offset={"X": 2}, Prop=spun), yaw=2)
        self.assertEqual(self.placed(field(prop, SCATTERED)), {
            moved(c, (-2, 0, 0)): turned("Mark", (2 + cell_dice("", moved(c, (2, 0, 0))).pick([1] * 4)) % 4)
            for c in SCATTERED})

    def test_a_column_scanner_clips_to_the_turned_space(self):
        # Upside down about y = 50, the world spans -219 to 100.
        scanner = node("ColumnLinear", MinY=-300, MaxY=300, RelativeToPosition=True)
        for top_down, height in [(True, 0), (False, 319)]:
            prop = rotated(old_mark(Scanner={**scanner, "TopDownOrder": top_down}), pitch=2)
            self.assertEqual(self.placed(field(prop)), {(12, height, 12): "Mark@8"})

    def test_random_rotations(self):
        some = [rotation(pitch=1), rotation(roll=1), rotation()]
        for horizontal, indices in [(True, [0, 1, 2, 3]), (False, [4, 16, 0])]:
            prop = node("RandomRotator", Seed="r", HorizontalRotations=horizontal, Rotations=some, Prop=mark())
            self.assertEqual(self.placed(field(prop, SCATTERED)), {
                c: turned("Mark", indices[cell_dice("r", c).pick([1] * len(indices))]) for c in SCATTERED})

    def test_an_unseeded_rotator_draws_what_an_unseeded_choice_does(self):
        choice = node("Weighted", Entries=[{"Prop": mark(name)} for name in "ABCD"])
        blocks = self.placed(field(node("RandomRotator", HorizontalRotations=True, Prop=choice), SCATTERED))
        self.assertEqual(set(blocks.values()), {"A", "B@1", "C@2", "D@3"})

    def test_the_rotator_pattern(self):
        pattern = node("Rotator", Rotation=rotation(yaw=1, pitch=1), Pattern=is_block("Rock", (1, 9, 3)))
        rock = {turn((1, 9, 3), 1, 1, 0): "Rock"}
        self.assertEqual(self.around(old_mark(pattern=pattern), among=rock), {(0, 0, 0): "Mark"})
        self.assertEqual(self.around(old_mark(pattern=pattern), among={(1, 9, 3): "Rock"}), {})
        self.assertEqual(self.around(old_mark(pattern={**pattern, "Skip": True}), among=rock), {})

    def test_angles_are_spelled_exactly(self):
        source = self.write_world(field(node("StaticRotator", Rotation={"Yaw": "ninety"})))
        self.assertRegex(self.refused("check", source), "error: .*Yaw")


class Locator(PropCase):
    def test_it_places_at_matches_up_to_its_cap(self):
        rocks = dict.fromkeys([(0, 1, 0), (0, 3, 0), (0, 4, 0)], "Rock")
        prop = node("Locator", Scanner=node("Linear", Range=span(0, 9)), Pattern=is_block("Rock"), Prop=mark())
        for keys, heights in [({}, [4]), ({"PlacementCap": 0}, []), ({"PlacementCap": 9}, [4, 3, 1])]:
            self.assertCountEqual(self.around(prop | keys, among=rocks), [(0, y, 0) for y in heights])

    def test_without_a_pattern_nothing_matches(self):
        self.assertEqual(self.around(node("Locator", Prop=mark())), {})
        self.assertEqual(self.around(node("Orienter", Rotations=YAWS, Prop=mark())), {})

    def test_a_run_that_writes_nothing_counts(self):
        prop = node("Locator", Scanner=node("Linear", Range=span(0, 9)), Pattern=ALWAYS, PlacementCap=2,
                    Prop=old_mark(pattern=is_block("Empty")))
        self.assertEqual(self.around(prop, among={(0, 8, 0): "Rock"}), {(0, 7, 0): "Mark"})


class Orienter(PropCase):
    @staticmethod
    def orienter(**keys):
        """Puts a block above the side on which there is rock."""
        return node("Orienter", Pattern=is_block("Rock", (1, 0, 0)), Rotations=YAWS, Prop=manual({(1, 1, 0): "A"}),
                    **keys)

    def test_the_first_or_all_valid_rotations(self):
        rocks = {(0, 0, -1): "Rock", (0, 0, 1): "Rock"}
        self.assertEqual(self.around(self.orienter(), among=rocks), {(0, 1, -1): "A@1"})
        self.assertEqual(self.around(self.orienter(SelectionMode="AllValid"), among=rocks),
                         {(0, 1, -1): "A@1", (0, 1, 1): "A@3"})

    def test_a_random_valid_rotation_is_drawn_at_the_candidate(self):
        found = [moved(cell, (0, 2, 0)) for cell in SCATTERED]
        rocks = {moved(q, turn((1, 0, 0), yaw, 0, 0)): "Rock" for q in found for yaw in (1, 2, 3)}
        yaws = {q: 1 + cell_dice("o", q).below(3) for q in found}
        prop = self.orienter(SelectionMode="RandomValid", Seed="o", Scanner=node("Linear", Range=span(0, 4)))
        self.assertEqual(self.placed(scenery(rocks), field(prop, SCATTERED)),
                         rocks | {moved(q, turn((1, 1, 0), yaw, 0, 0)): f"A@{yaw}" for q, yaw in yaws.items()})

    def test_it_stops_every_scanner_but_a_queue(self):
        wall = dict.fromkeys(box((1, 0, 0), (2, 9, 1)), "Rock")
        low, high = node("Linear", Range=span(0, 3)), node("Linear", Range=span(4, 6))
        queue = node("Queue", Scanners=[low, high])
        for scanner, heights in [({**low, "Scanner": high}, [8]), (queue, [3, 6]),
                                 (node("Linear", Range=span(0, 2), Scanner=queue), [4, 7])]:
            with self.subTest(scanner):
                self.assertCountEqual(self.around(self.orienter(Scanner=scanner), among=wall),
                                      [(1, y, 0) for y in heights])

    def test_the_scanner_is_not_turned(self):
        prop = node("Orienter", Scanner=node("Linear", Axis="X", Range=span(0, 7)), Pattern=ALWAYS,
                    Rotations=[rotation(yaw=2)], Prop=mark())
        self.assertEqual(self.placed(field(prop)), {moved(HERE, (6, 0, 0)): "Mark@2"})
