"""Beta population as the last stage of a world."""

import re
from functools import cache
from itertools import product

from beta_model import dig_lake
from c_api import OpenWorld
from decoration_support import LEVELS, DecorationCase, area_file, cells_named, columns_of, square
from support import ROOT, below, biome, node, world

SEED = 2**40 + 12
CAVES = node("Sum", node("SimplexNoise3D", ScaleXZ=14, ScaleY=9), node("Constant", Value=-0.6))
FOREST = [{"Name": "*world_DefaultBiome", "Beta": "Forest"}]


@cache
def beta_name(name):
    renamed = {"Empty": "air", "grass": "grass_block"}.get(name, name.removeprefix("Empty|"))
    return re.sub(r"_(\d+)$", r"@\1", renamed)


def in_rounds(chunks):
    return sorted(chunks, key=lambda chunk: (chunk[1] % 2, chunk[0] % 2))


class Rounds(DecorationCase):
    def test_a_world_equals_the_four_rounds_run_one_chunk_after_another(self):
        base, steps = 20, self.beta_steps()
        steps[2]["Attempts"] = 100
        terrain = {"Caves": CAVES, "SeaLevel": 90, "DetailNoise": {"Strength": 0.05}}
        before = self.columns(self.classic(**terrain), SEED, product(range(-2, 3), range(-1, 2)))
        columns = {spot: list(map(beta_name, column[base:base + LEVELS])) for spot, column in before.items()}

        # These are all the chunks whose population can have an effect on the world's chunk (0, 0).
        contents = {}
        for cx, cz in in_rounds(product(range(-4, 5), range(-2, 3))):
            area = area_file(SEED, (cx, cz), (columns[16 * cx + x, 16 * cz + z] for z, x in square(0, 32)))
            result = self.populate(area, steps)
            columns |= columns_of(result["blocks"], (16 * cx, 16 * cz), LEVELS)
            contents |= {tuple(each.pop("at")): each for each in result["chests"] + result["spawners"]}

        source = self.classic(**terrain, Population={"BaseY": base, "Steps": steps})
        for spot, column in self.columns(source, SEED, [(0, 0)]).items():
            self.assertEqual(list(map(beta_name, column[base:base + LEVELS])), columns[spot])
            self.assertEqual(column[:base], before[spot][:base])

        standing = {(x, y + base, z): held for (x, y, z), held in contents.items()
                    if 0 <= x < 32 and 0 <= z < 32 and columns[x, z][y] in ("chest", "spawner")}
        self.assertEqual({key for held in standing.values() for key in held}, {"items", "mob"})
        library = self.folder / self.compile(source, "--cpu=x86-64-v2")
        for store_bytes in (0, 1):
            opened = OpenWorld(self, library, SEED, store_bytes)
            self.assertEqual(opened.chunk(0, 0).contents(), standing)
        for cell, held in standing.items():
            self.assertEqual(opened.block_at(*cell), "chest" if "items" in held else "spawner")

    def test_order_threads_and_back_end_do_not_show(self):
        chunks = square(-1, 1)
        for source in (ROOT / "examples/classic/beta.yaml", ROOT / "examples/populated.json"):
            library = self.compile(source, "--cpu=x86-64-v2")
            expected = self.dump(source, SEED, chunks)
            self.assertTrue(cells_named(expected, "coal_ore"))
            self.assertTrue(self.dump(source, SEED, chunks[::-1], "jit") == expected[::-1])
            self.assertTrue(self.dump(library, SEED, chunks[2:3], "") == expected[2:3])
            for threads in (1, 5):
                folder = f"./{source.stem}{threads}"
                self.wgc("generate", library, f"--seed={SEED}", "--area=-1,-1,2,2", f"--threads={threads}",
                         "-o", folder)
                self.assertTrue(self.dump(folder, SEED, chunks, "") == expected)


class Features(DecorationCase):
    def populated(self, height, block, **population):
        source = self.write("world.json", world(biome(below(height), block), Population=population))
        return self.dump(source, SEED, square(-2, 2))

    def test_lakes_cross_borders_whole(self):
        chunks = self.populated(300, "stone", BaseY=50, Steps=[{"Type": "Lake", "Block": "water"}])
        dug = {}
        lakes = [dig_lake(dug, SEED, *chunk) for chunk in in_rounds(square(-8, 7))]
        self.assertGreater(sum(len({(x // 32, z // 32) for x, _, z in lake}) > 1 for lake in lakes), 30)
        expected = {(x, y + 50, z) for (x, y, z), name in dug.items()
                    if name == "water" and -64 <= x < 64 and -64 <= z < 64}
        self.assertEqual(cells_named(chunks, "Empty|water"), expected)

    def test_trees_cross_borders_whole(self):
        chunks = self.populated(60, "dirt", Steps=[{"Type": "Trees", "Attempts": 3, "Trees": [{"Tree": "Oak"}]}])
        logs, leaves = cells_named(chunks, "log"), cells_named(chunks, "leaves")
        tops = {(x, y, z) for x, y, z in logs if (x, y + 1, z) not in logs}
        wood, crowns = logs | leaves, set()
        for x, y, z in tops:
            for dy, radius in ((-2, 2), (-1, 2), (0, 1), (1, 1)):
                for dx, dz in square(-radius, radius + 1):
                    crowns.add(cell := (x + dx, y + dy, z + dz))
                    if max(abs(x), abs(z)) < 62 and not abs(dx) == abs(dz) == radius:
                        self.assertTrue(cell in wood, cell)
        self.assertEqual({cell for cell in leaves - crowns if max(abs(cell[0]), abs(cell[2])) < 62}, set())
        self.assertGreater(sum(x % 32 in (0, 1, 30, 31) or z % 32 in (0, 1, 30, 31) for x, _, z in tops), 10)

    def test_the_table_of_blocks_works_both_ways(self):
        steps = [{"Type": "Trees", "Attempts": 2, "Trees": [{"Tree": "Birch"}]}]
        plain = self.populated(60, "dirt", Steps=steps)
        pairs = [{"Beta": "dirt", "Solid": "Loam"}, {"Beta": "dirt", "Solid": "Mud"},
                 {"Beta": "log@2", "Solid": "Birch"}, {"Beta": "leaves", "Solid": "Green"}]
        named = self.populated(60, "Mud", Steps=steps, Blocks=pairs)
        for ours, theirs in (("log_2", "Birch"), ("leaves_2", "Green")):
            self.assertTrue(cells_named(plain, ours))
            self.assertEqual(cells_named(named, theirs), cells_named(plain, ours))
        self.assertEqual(cells_named(self.populated(60, "Mud", Steps=steps), "log_2"), set())

    def test_a_block_can_be_left_out(self):
        steps = [{"Type": "Trees", "Trees": [{"Tree": "Oak"}]}, {"Type": "Patch", "Block": "rose", "Tries": 64}]
        chunks = self.populated(60, "dirt", Steps=steps, Blocks=[{"Beta": "rose"}])
        self.assertEqual({name for each in chunks for name in each["blocks"]["palette"]},
                         {"Empty", "dirt", "log", "leaves"})

    def test_a_mapped_biome_sets_steps_and_snow(self):
        def palette(**pair):
            chunks = self.populated(64, "dirt", Biomes=[FOREST[0] | pair])
            return {name for chunk in chunks for name in chunk["blocks"]["palette"]} & {"log_1", "log_2", "snow_layer"}

        self.assertEqual(palette(), {"log_2"})
        self.assertEqual(palette(Beta="Taiga"), {"log_1", "snow_layer"})
        self.assertEqual(palette(Beta="Taiga", Temperature=1), {"log_1"})
