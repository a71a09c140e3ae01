"""Dialect 2026.03: every user of the position hash."""

import unittest

from dice import Dice, cell_dice, column_dice, float_bits, point_dice, position_hash, seed_number
from prop_support import (ALWAYS, HERE, LATER, SCATTERED, WORLD, PropCase, box, field, is_block, listed, mark, moved,
                          new_prefab, old_mark, old_prefab, prefab, solid, turned)
from support import below, biome, node, world


class OwnDice(unittest.TestCase):
    """The tests' own generator and hash give the known values."""

    def test_the_generator(self):
        dice = Dice(-5000000000)
        drawn = dice.bits(32), dice.double(), dice.below(100), dice.below(16)
        self.assertEqual(drawn, (715659278, 0.7394229597908316, 71, 13))
        self.assertEqual(seed_number("A"), -129938290)

    def test_the_hash(self):
        self.assertEqual(position_hash(0, 0, 0, 0), -1337803940)
        self.assertEqual(position_hash(123, 1, 2, 3), -726041226)
        self.assertEqual(position_hash(-7, -100, 64, 250), 1088204022)
        self.assertEqual(position_hash(123, 5, -9, 0), -757520819)
        self.assertEqual(position_hash(123, *map(float_bits, (1.5, 0, -2.25))), 1374763152)


class AtPoints(PropCase):
    def test_occurrence_draws_at_the_point_itself_and_ignores_signs(self):
        points = [(sign * (x + 0.3), y + 0.001, z + 0.7) for x, y, z in SCATTERED for sign in (1, -1)]
        rare = node("Occurrence", Seed="o", FieldFunction=node("Constant", Value=0.4), Positions=listed(*points))
        kept = self.tally(rare, chunks=["0,0", "-1,0"])
        self.assertCountEqual(kept, [(x // 1, y // 1, z // 1) for x, y, z in points
                                     if point_dice("o", (x, y, z)).double() >= 0.6])
        self.assertCountEqual(kept, [(-1 - x, y, z) for x, y, z in kept])

    def test_weighted_assignments(self):
        entries = [{"Weight": i + 1, "Assignments": node("Constant", Prop=mark(name))} for i, name in enumerate("AB")]
        points = {(x, y, z): (x + 0.5, y, z + 0.25) for x, y, z in SCATTERED}
        dice = {cell: point_dice("w", point) for cell, point in points.items()}
        choice = node("Weighted", Seed="w", SkipChance=0.3, WeightedAssignments=entries)
        self.assertEqual(self.placed({"Positions": listed(*points.values()), "Assignments": choice}),
                         {cell: "AB"[g.pick([1, 2])] for cell, g in dice.items() if g.double() >= 0.3})


class AtCells(PropCase):
    def expect(self, prop, name_at):
        self.assertEqual(self.placed(field(prop, SCATTERED)), {cell: name_at(cell) for cell in SCATTERED})

    def test_a_weighted_prop_hands_its_seed_down(self):
        spun = old_mark("B", Directionality=node("Random", Seed="r", Pattern=ALWAYS))
        self.expect(node("Weighted", Seed="w", Entries=[{"Prop": mark("A")}, {"Weight": 3, "Prop": spun}]),
                    lambda c: turned("B", cell_dice("wr", c).below(4)) if cell_dice("w", c).pick([1, 3]) else "A")

    def test_the_pattern_directionality(self):
        sides = node("Pattern", Seed="p", NorthPattern=ALWAYS, EastPattern=ALWAYS, WestPattern=ALWAYS)
        self.expect(old_mark(Directionality=sides), lambda c: turned("Mark", [0, 3, 1][cell_dice("p", c).below(3)]))

    def test_both_forms_of_prefab(self):
        lists = {"One": "ABC", "Two": "DE"}
        for folder, names in lists.items():
            for name in names:
                self.write_prefab(f"{folder}/{name}.json", prefab({(0, 0, 0): name}))

        def name_at(cell):
            dice = cell_dice("", cell)
            names = list(lists.values())[dice.pick([1, 1])]
            return names[dice.below(len(names))]

        self.expect(old_prefab(*lists), name_at)
        self.expect(new_prefab(*lists), name_at)

    def test_the_random_column_scanner(self):
        for strategy in ["DART_THROW", "PICK_VALID"]:
            scanner = node("ColumnRandom", MinY=10, MaxY=110, Seed="s", Strategy=strategy)
            self.assertCountEqual(self.placed(field(old_mark(Scanner=scanner), SCATTERED)),
                                  [(x, 10 + cell_dice("s", (x, y, z)).below(100), z) for x, y, z in SCATTERED])

    def test_a_cluster_draws_by_column(self):
        entries = [{"ColumnProp": old_mark(name, is_block("Empty"))} for name in "AB"]
        cluster = node("Cluster", Range=6, Seed="c", DistanceCurve=node("Constant", Value=0.5), Pattern=ALWAYS,
                       WeightedProps=entries)
        dice = column_dice("c", HERE[0], HERE[2])
        self.assertEqual(self.placed(field(cluster)), {moved(HERE, offset): "AB"[dice.pick([1, 1])]
                                                       for offset in box((-6, 0, -6), (6, 1, 6))
                                                       if dice.double() <= 0.5})


class InTerrain(PropCase):
    def terrain(self, provider):
        land = {**biome(below(4)), "MaterialProvider": node("Solidity", Solid=provider)}
        return self.blocks_of(self.write(WORLD, world(land)), f"--dialect={LATER}", chunks=["-1,0"])

    def test_the_weighted_material_provider(self):
        provider = node("Weighted", Seed="m", SkipChance=0.25,
                        WeightedMaterials=[{"Material": solid(name)} for name in "AB"])
        dice = {cell: cell_dice("m", cell) for cell in box((-32, 0, 0), (0, 4, 32))}
        self.assertEqual(self.terrain(provider),
                         {cell: "AB"[g.pick([1, 1])] for cell, g in dice.items() if g.double() >= 0.25})

    def test_the_thickness_of_layers(self):
        options = [{"Weight": 1, "Thickness": 1}, {"Weight": 2, "Thickness": 3}]
        for layer, thickness in [
            (node("RangeThickness", RangeMin=1, RangeMax=3), lambda x, z: 1 + column_dice("t", x, z).below(3)),
            (node("WeightedThickness", PossibleThicknesses=options),
             lambda x, z: [1, 3][column_dice("", x, z).pick([1, 2])]),
        ]:
            blocks = self.terrain(node("SpaceAndDepth", Layers=[{**layer, "Seed": "t", "Material": solid("Soil")}]))
            self.assertEqual(set(blocks), {(x, y, z) for x, y, z in box((-32, 0, 0), (0, 4, 32))
                                           if y >= 4 - thickness(x, z)})
