"""The terrain of classic worlds, against its rules applied in Python to noise that wgc eval samples."""

from collections import Counter

from c_api import OpenWorld
from decoration_support import DecorationCase, square
from support import HEIGHT, ROOT, below, cells, node

SEED = 41
CHUNKS = [(-1, 0), (7, -3)]
SPOTS = [(32 * cx + x, 32 * cz + z) for cx, cz in CHUNKS for z, x in square(0, 32)]
WATER = "Empty|water"

USUAL_FILE = """\
ChunkGeneration:
  HeightNoise:
    Octaves: 6
    Persistence: 0.5
    Scale: 0.01
  SeaLevel: 64
  BedrockLayers: 5
  Ores:
    - Type: iron_ore
      MinY: 0
      MaxY: 64
      VeinsPerChunk: 20
      VeinSize: 9
    - Type: diamond_ore
      MinY: 0
      MaxY: 16
      VeinsPerChunk: 1
      VeinSize: 8
"""


def layers(height, sea=64, bedrock=5, blocks=("stone", "dirt", "grass")):
    ground = ([blocks[0]] * HEIGHT + [blocks[1]] * 3 + [blocks[2]])[-height:]
    ground[:bedrock] = ["bedrock"] * min(bedrock, height)
    return ground + [WATER if y < sea else "Empty" for y in range(height, HEIGHT)]


class Terrain(DecorationCase):
    def noise(self, name, scale, octaves=1, persistence=0.5):
        graph = node("SimplexNoise2D", Seed=name, Scale=1, Octaves=octaves, Persistence=persistence, Lacunarity=2)
        points = "".join(f"{x * scale!r} 0 {z * scale!r}\n" for x, z in SPOTS)
        result = self.wgc("eval", self.write("noise.json", graph), f"--seed={SEED}", "--backend=interp", stdin=points)
        return dict(zip(SPOTS, map(float, result.stdout.split()), strict=True))

    def heights(self, hills=(0.01, 6, 0.5), strength=0.3, detail_scale=0.1):
        base, detail = self.noise("HeightNoise", *hills), self.noise("DetailNoise", detail_scale)
        return {at: min(255, max(1, int((base[at] + strength * detail[at] + 1) * 32) + 64)) for at in SPOTS}

    def assert_columns(self, world, expected):
        for spot, column in self.columns(world, SEED, CHUNKS).items():
            self.assertEqual(column, expected(spot), spot)

    def test_the_defaults(self):
        heights = self.heights()
        self.assertGreater(len(set(heights.values())), 15)
        self.assert_columns(self.classic(), lambda spot: layers(heights[spot]))

    def test_noise_sea_and_bedrock_follow_their_keys(self):
        heights = self.heights((0.03, 2, 0.8), 0.5, 0.07)
        self.assertTrue(min(heights.values()) < 95 < max(heights.values()))
        world = self.classic(HeightNoise={"Octaves": 2, "Persistence": 0.8, "Scale": 0.03}, SeaLevel=95,
                             DetailNoise={"Strength": 0.5, "Scale": 0.07}, BedrockLayers=1)
        self.assert_columns(world, lambda spot: layers(heights[spot], sea=95, bedrock=1))

    def test_heights_stop_at_1_and_255(self):
        heights = self.heights(strength=9)
        self.assertEqual((min(heights.values()), max(heights.values())), (1, 255))
        self.assert_columns(self.classic(DetailNoise={"Strength": 9}), lambda spot: layers(heights[spot]))

    def test_the_first_biome_whose_range_fits_gives_the_blocks(self):
        heights, noise = self.heights(), self.noise("BiomeNoise", 0.05, 2)
        names = {spot: "b" if -0.2 <= value <= 0.2 else "c" if value > 0 else "a" for spot, value in noise.items()}
        self.assertEqual(set(names.values()), set("abc"))
        biomes = [{"Name": n, "Min": low, "Max": high, "Stone": n + "1", "Subsurface": n + "2", "Surface": n + "3"}
                  for n, low, high in [("a", -1, -0.9), ("b", -0.2, 0.2), ("c", 0, 1)]]
        world = self.classic(BiomeNoise={"Scale": 0.05}, Biomes=biomes)
        self.assert_columns(world, lambda spot: layers(heights[spot], blocks=[names[spot] + i for i in "123"]))
        self.assertEqual(cells(self.dump(world, SEED, CHUNKS)[0]["biomes"]), [names[spot] for spot in SPOTS[:1024]])

    def test_caves_spare_bedrock_and_water(self):
        heights = self.heights()

        def carved(spot):
            return [name if y >= 98 or name in ("bedrock", WATER) else "Empty"
                    for y, name in enumerate(layers(heights[spot], sea=100))]

        self.assert_columns(self.classic(Caves=below(98), SeaLevel=100), carved)

    def test_features_stand_on_dry_ground_by_their_chances(self):
        heights = self.heights()
        sea = sorted(heights.values())[300]
        features = [{"Block": "cactus", "Density": 0.2, "Height": 3}, {"Block": "flower", "Density": 0.5}]
        found = Counter()
        world = self.classic(SeaLevel=sea, Biomes=[{"Features": features}])
        for spot, column in self.columns(world, SEED, CHUNKS).items():
            height, expected = heights[spot], layers(heights[spot], sea)
            if height >= sea:
                found[column[height]] += 1
                stack = {"cactus": ["cactus"] * 3, "flower": ["flower"], "Empty": []}[column[height]]
                expected[height:height + len(stack)] = stack
            self.assertEqual(column, expected)
        self.assertAlmostEqual(found["cactus"] / found.total(), 0.2, delta=0.04)
        self.assertAlmostEqual(found["flower"] / found.total(), 0.8 * 0.5, delta=0.04)

    def test_the_usual_file_compiles_and_answers_queries(self):
        library = self.compile(self.write("chunk_config.yaml", USUAL_FILE), "--cpu=x86-64-v2")
        world, heights = OpenWorld(self, self.folder / library, SEED), self.heights()
        for x, z in SPOTS[::97]:
            height = heights[x, z]
            self.assertEqual(world.height_at(x, z), height)
            self.assertEqual([world.block_at(x, y, z) for y in range(height - 5, height + 1)],
                             ["stone", "dirt", "dirt", "dirt", "grass", "Empty"])

        for number, section in enumerate(world.chunk(-1, 0).blocks[:80]):
            top = max(heights[-32 + number % 2 * 16 + x, number // 2 % 2 * 16 + z] for x, z in square(0, 16))
            is_empty = section.palette[:section.palette_size] == [0]
            self.assertEqual(is_empty, number // 4 * 16 >= top)
            self.assertEqual(bool(section.indices), section.palette_size > 1)
        self.assertLess({"iron_ore", "diamond_ore"}, set(self.chunk(library)["blocks"]["palette"]))

    def test_the_examples_have_no_warning(self):
        for name in ("classic/chunk_config.yaml", "classic/beta.yaml", "populated.json"):
            result = self.wgc("check", ROOT / "examples" / name)
            self.assertNotIn("warning:", result.stdout + result.stderr)
