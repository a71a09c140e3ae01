"""wgc populate, its table of steps and Beta's climate."""

import json

from beta_model import Climate
from decoration_support import LEVELS, DecorationCase, area_file, columns_of, square
from support import cells

SEED = -6_917_529_027_641_081_855  # no double holds it


def ground(height, top="stone"):
    return ["stone"] * (height - 1) + [top] + ["air"] * (LEVELS - height)


MEADOW = area_file(SEED, (2, -3), [ground(70, "grass_block")] * 1024)
ROCK = {"seed": SEED, "chunk": (0, 0), "blocks": {"palette": ["stone"], "runs": [0, 1024 * LEVELS]}}


class Steps(DecorationCase):
    def test_the_printed_table_is_the_default(self):
        steps, area = self.beta_steps(), MEADOW | {"biome": "Forest"}
        self.assertEqual(len(steps), 25)
        result = self.populate(area)
        self.assertLess({"log", "leaves", "coal_ore", "dirt"}, set(result["blocks"]["palette"]))
        self.assertTrue(result == self.populate(area, steps))
        self.assertFalse(result == self.populate(area | {"seed": SEED + 1}))

    def test_no_steps_change_nothing(self):
        result = self.populate(MEADOW, [])
        self.assertTrue(cells(result.pop("blocks")) == cells(MEADOW["blocks"]))
        self.assertEqual(result, {"chests": [], "spawners": []})

    def test_a_vein_keeps_to_its_heights(self):
        step = {"Type": "Vein", "Block": "obsidian", "Attempts": 200, "Size": 8, "Heights": [10]}
        names = cells(self.populate(ROCK, [step])["blocks"])
        # Centres lie 2 to 4 above the drawn height, and the radius is below 1.
        self.assertEqual({i % LEVELS for i, name in enumerate(names) if name == "obsidian"}, set(range(1, 14)))

    def test_the_largest_veins_end_at_the_edge_of_the_area(self):
        for shift, edge in ((0, 0), (16, 31)):
            step = {"Type": "Vein", "Block": "clay", "Attempts": 256, "Size": 64, "Shift": shift}
            columns = columns_of(self.populate(ROCK, [step])["blocks"], (0, 0), LEVELS)
            for axis in (0, 1):
                touched = {spot[axis] for spot, column in columns.items() if "clay" in column}
                self.assertLessEqual(min(abs(each - edge) for each in touched), 1)
                self.assertTrue(shift == 0 or min(touched) > 12)

    def test_mistakes_in_the_table(self):
        area = self.write("area.json", ROCK)
        for step, words in [({"Type": "Vain"}, 'did you mean "Vein"'), ({"Type": "Lake"}, "one of Beta's blocks"),
                            ({"Type": "Dungeon", "Atempts": 1}, 'did you mean "Attempts"'),
                            ({"Type": "Dungeon", "ByBiome": [{"Attempts": 2}]}, "needs the key Biome"),
                            ({"Type": "Dungeon", "Heights": [0]}, "from 1 to 128"),
                            ({"Type": "Vein", "Block": "dirt", "Size": 65}, "from 1 to 64")]:
            message = self.refused("populate", area, "--steps", self.write("steps.json", {"Steps": [step]}))
            self.assertRegex(message, r"steps\.json:1:\d+: error")
            self.assertIn(words, message)

    def test_mistakes_in_the_area(self):
        for keys, words in [({"seed": 2**63}, "seed"), ({"chunk": [1]}, "2 numbers"), ({"biome": "Moon"}, "Taiga"),
                            ({"origin": [16, 0]}, "[0, 0]"), ({"temperatures": [1]}, "256 numbers"),
                            ({"blocks": {"palette": ["wool"], "runs": []}}, "wool"),
                            ({"blocks": {"palette": ["air"], "runs": [0, 5]}}, "cover 5"),
                            ({"blocks": {"palette": ["air"], "runs": [1, 5]}}, "index")]:
            message = self.refused("populate", self.write("area.json", json.dumps(ROCK | keys)))
            self.assertRegex(message, r"area\.json:1:\d+: error")
            self.assertIn(words, message)
        self.assertIn("AREA", self.refused("populate", status=2))


class Weather(DecorationCase):
    def test_the_biome_follows_from_the_seed(self):
        climate = Climate(SEED)
        chunks = {climate.biome(80 * x + 16, 80 * z + 16): (5 * x, 5 * z) for x, z in square(-25, 25)}
        self.assertEqual(len(chunks), 10)
        for name, chunk in chunks.items():
            only_here = [{"Biome": name, "Attempts": 9}]
            step = {"Type": "Vein", "Block": "clay", "Size": 32, "Attempts": 0, "ByBiome": only_here}
            self.assertIn("clay", self.populate(ROCK | {"chunk": chunk}, [step])["blocks"]["palette"], name)
        self.assertNotIn("clay", self.populate(ROCK | {"biome": "Ice Desert"}, [step])["blocks"]["palette"])

    def test_snow_lies_where_temperature_and_height_say(self):
        climate = Climate(SEED)
        cx = next(x for x in range(1000) if 0.48 < climate.at(16 * x + 16, 16)[0] < 0.52)
        heights = {(16 * cx + x, z): 44 + (7 * x + 13 * z) % 40 for z, x in square(0, 32)}
        area = area_file(SEED, (cx, 0), map(ground, heights.values()))
        middle = [(16 * cx + x, z) for x, z in square(8, 24)]
        given = [i * 37 % 256 / 256 for i in range(256)]
        for keys, temperatures in [({}, [climate.at(*at)[0] for at in middle]), ({"temperatures": given}, given)]:
            cold = {at for at, t in zip(middle, temperatures) if t - (heights[at] - 64) / 64 * 0.3 < 0.5}
            self.assertTrue(30 < len(cold) < 226)
            columns = columns_of(self.populate(area | keys, [{"Type": "Snow"}])["blocks"], (16 * cx, 0), LEVELS)
            self.assertEqual({at for at, column in columns.items() if column[heights[at]] == "snow_layer"}, cold)
