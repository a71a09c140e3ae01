"""Dialect 2026.03: the new scanners, and the changes to old ones."""

from collections import Counter

from dice import cell_dice
from prop_support import (ALWAYS, BASELINE, HERE, ORIGIN, TALLY, PropCase, bounds, box, field, is_block, mark, moved,
                          old_mark, span)
from support import node


def locator(scanner, cap=1000, prop=TALLY):
    return node("Locator", Scanner=scanner, Pattern=ALWAYS, PlacementCap=cap, Prop=prop)


class NewScanners(PropCase):
    def expect(self, scanner, candidates):
        """Each cap shows the candidates up to it, and so their order."""
        for cap in {1, 2, 3, len(candidates) // 2, len(candidates) + 1}:
            counts = Counter(candidates[:cap])
            self.assertEqual(self.around(locator(scanner, cap)), {cell: str(min(n, 4)) for cell, n in counts.items()})

    def test_linear(self):
        self.expect(node("Linear", Range=span(-1, 2)), [(0, 1, 0), (0, 0, 0), (0, -1, 0)])
        self.expect(node("Linear", Axis="X", Range=span(3, 6), AscendingOrder=True), [(3, 0, 0), (4, 0, 0), (5, 0, 0)])
        self.expect(node("Linear"), [])

    def test_a_child_runs_from_each_step(self):
        inner = node("Linear", Axis="Z", Range=span(-6, -4))
        self.expect(node("Linear", Range=span(0, 2), Scanner=inner), [(0, 1, -5), (0, 1, -6), (0, 0, -5), (0, 0, -6)])

    def test_random_keeps_repeats(self):
        dice = cell_dice("r", HERE)
        steps = [(0, 0, dice.below(11) - 5) for _ in range(11)]
        self.assertLess(len(set(steps)), len(steps))
        self.expect(node("Random", Axis="Z", Range=span(-5, 6), Seed="r"), steps)

    def test_long_lines_find_the_matches_in_their_order(self):
        rocks = {(0, y, 0): "Rock" for y in range(-50, 270) if y % 7 < 2}
        for low, high in [(-40, 160), (-300, 300)]:
            dice = cell_dice("r", HERE)
            drawn = [low + dice.below(high - low) for _ in range(low, high)]
            for scanner, heights in [(node("Linear"), range(high - 1, low - 1, -1)),
                                     (node("Linear", AscendingOrder=True), range(low, high)),
                                     (node("Random", Seed="r"), drawn)]:
                matches = [(0, y, 0) for y in heights if (0, y, 0) in rocks]
                prop = locator({**scanner, "Range": span(low, high)}, 30, mark()) | {"Pattern": is_block("Rock")}
                with self.subTest(scanner=scanner, low=low):
                    self.assertEqual(set(self.around(prop, rocks)), set(matches[:30]))

    def test_radial_covers_a_box_from_near_to_far(self):
        steps = sorted(box((-2, -1, -1), (6, 2, 2)), key=lambda v: (sum(each**2 for each in v), v))
        self.expect(node("Radial", Bounds=bounds((-2, -1, -1), (6, 2, 2))), steps)

    def test_radial_steps_wrap_at_128(self):
        scanner = node("Radial", Bounds=bounds((0, 127, 0), (1, 130, 1)))
        self.assertCountEqual(self.placed(field(locator(scanner), [(4, 150, 4)])), [(4, y, 4) for y in (277, 22, 23)])

    def test_a_queue(self):
        scanners = [ORIGIN, node("Linear", Range=span(0, 2)), {**ORIGIN, "Skip": True}]
        self.expect(node("Queue", Scanners=scanners), [(0, 0, 0), (0, 1, 0), (0, 0, 0)])

    def test_a_candidate_outside_the_world_counts(self):
        scanner = node("Linear", Range=span(0, 4))
        self.assertCountEqual(self.placed(field(locator(scanner, 3), [(4, 318, 4)])), [(4, 319, 4)])


class OldScanners(PropCase):
    def test_the_two_kinds_do_not_mix(self):
        old = [node(name, RelativeToPosition=True) for name in ("ColumnLinear", "ColumnRandom")] + [node("Area")]
        new = [node("Linear", Range=span(0, 1)), node("Random", Range=span(0, 1)),
               node("Radial", Bounds=bounds((0, 0, 0), (1, 1, 1))), node("Queue", Scanners=[ORIGIN])]
        for scanner in [*old, *new, ORIGIN]:
            users = [old_mark(Scanner=scanner), old_mark(Scanner=node("Area", ChildScanner=scanner)),
                     locator(scanner, prop=mark()), locator({**new[0], "Scanner": scanner}, prop=mark())]
            works = [scanner not in new] * 2 + [scanner not in old] * 2
            with self.subTest(scanner):
                blocks = self.placed(*(field(prop, [(i, 50, 0)]) for i, prop in enumerate(users)))
                self.assertEqual([(i, 50, 0) in blocks for i in range(4)], works)

    def test_pick_valid_gives_nothing_unless_it_has_a_choice(self):
        prop = old_mark(Scanner=node("ColumnRandom", MinY=0, MaxY=3, ResultCap=3, Strategy="PICK_VALID"))
        self.assertEqual(len(self.placed(field(prop), dialect=BASELINE)), 3)
        self.assertEqual(self.placed(field(prop)), {})

    def test_under_an_area_a_linear_cap_is_on_the_whole_list(self):
        column = node("ColumnLinear", MinY=0, MaxY=9, ResultCap=3, RelativeToPosition=True)
        area = node("Area", ScanRange=1, ResultCap=5, ChildScanner=column)
        self.assertCountEqual(self.around(old_mark(Scanner=area)),
                              [(0, 8, 0), (0, 7, 0), (0, 6, 0), (-1, 8, 0), (0, 8, -1)])

    def test_under_an_area_darts_go_on_past_their_cap(self):
        column = node("ColumnRandom", MinY=0, MaxY=30, RelativeToPosition=True, Seed="d")
        area = node("Area", ScanRange=1, ResultCap=5, ChildScanner=column)
        dice = cell_dice("d", moved(HERE, (-1, 0, 0)))
        second = list(dict.fromkeys((-1, dice.below(30), 0) for _ in range(30)))
        self.assertCountEqual(self.around(old_mark(Scanner=area)),
                              [(0, cell_dice("d", HERE).below(30), 0), *second[:4]])
