"""Ore veins. So many tries that a vein fills its 3 x 3 x 3 cells show where its centre is, whatever was drawn."""

from collections import Counter
from itertools import product

from decoration_support import DecorationCase, cells_named, square
from support import below, biome, world

CHUNKS = square(-2, 2)
INNER = square(-3, 3)  # the classic chunks whose veins lie wholly in those


def cube(centre):
    return set(product(*(range(each - 1, each + 2) for each in centre)))


def centres(ore):
    return {cell for cell in ore if cube(cell) <= ore}


def ore(veins, size=512, low=10, high=50, **keys):
    return {"Type": "gold", "MinY": low, "MaxY": high, "VeinsPerChunk": veins, "VeinSize": size, **keys}


class Ores(DecorationCase):
    def gold(self, *ores, seed=3, **keys):
        return cells_named(self.dump(self.classic(Ores=ores, **keys), seed, CHUNKS), "gold")

    def counts(self, cells):
        found = Counter((x // 16, z // 16) for x, _, z in cells)
        return {found[each] for each in INNER}

    def test_a_single_count_is_exact(self):
        self.assertEqual(self.counts(centres(self.gold(ore(3)))), {3})
        self.assertEqual(self.counts(centres(self.gold(ore([2, 2])))), {2})
        self.assertEqual(self.gold(ore(0)), set())

    def test_a_range_of_counts_leaves_out_its_end(self):
        self.assertEqual(self.counts(centres(self.gold(ore([1, 4])))), {1, 2, 3})

    def test_centres_take_every_height_but_max_y(self):
        self.assertEqual({y for _, y, _ in centres(self.gold(ore(1, low=20, high=24)))}, {20, 21, 22, 23})
        self.assertEqual({y for _, y, _ in centres(self.gold(ore(1, low=20, high=20)))}, {20})

    def test_veins_cross_borders_whole(self):
        gold = self.gold(ore(6))
        middles = centres(gold)
        whole = set().union(*map(cube, middles))
        self.assertEqual({cell for cell in gold - whole if -62 <= cell[0] < 62 and -62 <= cell[2] < 62}, set())
        for axis in (0, 2):
            self.assertEqual({cell[axis] % 32 for cell in middles}, set(range(32)))

    def test_the_size_is_the_number_of_tries(self):
        veins = [cube(centre) for centre in centres(self.gold(ore(1)))]
        for size, expected in [(1, {1}), ([0, 3], {0, 1, 2})]:
            gold = self.gold(ore(1, size))
            self.assertEqual({len(vein & gold) for vein in veins}, expected)

    def test_only_the_replaced_block_gives_way(self):
        self.assertEqual(min(y for _, y, _ in self.gold(ore(4, low=0, high=8))), 5)
        self.assertEqual({y for _, y, _ in self.gold(ore(4, low=0, high=8, Replace="bedrock"))}, set(range(5)))
        self.assertEqual(self.gold(ore(4, low=200, high=320)), set())

    def test_each_biome_has_its_own_stone_replaced(self):
        biomes = [{"Name": "a", "Max": 0, "Stone": "granite"}, {"Name": "b", "Stone": "basalt"}]
        self.assertEqual(self.gold(ore(3), Biomes=biomes, BiomeNoise={"Scale": 0.05}), self.gold(ore(3)))

    def test_entries_run_in_order_with_draws_of_their_own(self):
        first, second = ore(40, Type="quartz"), ore(4, Replace="quartz")
        inside, quartz = self.gold(first, second), self.gold(ore(40))
        self.assertTrue(inside)
        self.assertEqual(inside, quartz & self.gold(ore(0), ore(4)))
        self.assertEqual(self.gold(second, first), set())

    def test_the_seed_moves_them(self):
        self.assertFalse(centres(self.gold(ore(1))) & centres(self.gold(ore(1), seed=3 + 2**32)))

    def test_a_hytale_world_gets_the_same_veins(self):
        source = self.write("world.json", world(biome(below(60), "Rock_Stone"), Ores=[ore(5, 9)]))
        self.assertEqual(cells_named(self.dump(source, 3, CHUNKS), "gold"), self.gold(ore(5, 9)))
