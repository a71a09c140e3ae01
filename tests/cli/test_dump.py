"""wgc dump, and the agreement of all ways to run a world."""

import json

from support import GENERATOR, HILLS, Case, below, biome, cells, column, node, world


class Dump(Case):
    def test_the_four_layers(self):
        flat = biome(
            below(10),
            TintProvider=node("Constant", Color="#01a2b3"),
            EnvironmentProvider=node("Constant", Environment='Say "hi"'),
        )
        chunk = self.chunk(self.write("flat.json", world(flat)))
        self.assertEqual(cells(chunk["blocks"]), (["Rock"] * 10 + ["Empty"] * 310) * 1024)
        self.assertEqual(chunk["environments"], {"palette": ['Say "hi"'], "runs": [0, 327680]})
        self.assertEqual(chunk["biomes"], {"palette": ["*flat_DefaultBiome"], "runs": [0, 1024]})
        self.assertEqual(chunk["tints"], {"palette": ["#01a2b3"], "runs": [0, 1024]})

    def test_cells_go_along_y_then_x_then_z(self):
        slope = node("Sum", below(0), node("XValue"), node("ZValue"), node("ZValue"))
        blocks = self.chunk(self.write("slope.json", world(biome(slope))), at="-1,2")["blocks"]
        self.assertEqual(column(blocks, x=5, z=3).count("Rock"), (-32 + 5) + 2 * (64 + 3))

    def test_a_name_shows_rotation_and_fluid(self):
        material = node("Constant", Material={"Solid": "Log", "SolidBottomUp": True, "Fluid": "Water"})
        chunk = self.chunk(self.write("w.json", world({"MaterialProvider": material})))
        self.assertEqual(chunk["blocks"]["palette"], ["Log@8|Water"])

    def test_chunks_come_in_the_order_asked(self):
        lines = self.wgc("dump", HILLS, "--chunk", "3,1", "0,0", "--chunk=-2,-7", "--chunk=3,1").stdout.splitlines()
        self.assertEqual([(c["x"], c["z"]) for c in map(json.loads, lines)], [(3, 1), (0, 0), (-2, -7), (3, 1)])
        self.assertEqual(lines[0], lines[3])

    def test_the_low_32_bits_of_the_seed_count(self):
        chunk = self.chunk(HILLS, "--seed=-1")
        self.assertEqual(self.chunk(HILLS, f"--seed={2**32 - 1}"), chunk)
        self.assertEqual(self.chunk(HILLS, f"--seed={2**64 - 1}"), chunk)
        self.assertNotEqual(self.chunk(HILLS, "--seed=1"), chunk)

    def test_the_seed_override_replaces_the_seed(self):
        chunk = self.chunk(HILLS, "--seed=1", "--seed-override=a")
        self.assertEqual(self.chunk(HILLS, "--seed=2", "--seed-override=a"), chunk)
        self.assertNotEqual(self.chunk(HILLS, "--seed=1", "--seed-override=b"), chunk)

    def test_the_edge_of_the_world(self):
        self.assertEqual(self.chunk(HILLS, at=f"{2**23 - 1},{-(2**23)}")["x"], 2**23 - 1)
        self.assertIn(f"cannot generate chunk {2**23},0", self.refused("dump", HILLS, f"--chunk={2**23},0"))

    def test_a_world_by_id_or_by_its_file_in_a_pack(self):
        file = self.write(f"base/{GENERATOR}/WorldStructures/Main.json", world("Land"))
        self.write(f"base/{GENERATOR}/Biomes/Land.json", biome(below(1), "Rock"))
        self.write(f"mod/{GENERATOR}/Biomes/Land.json", biome(below(1), "Sand"))
        self.assertEqual(column(self.chunk(file)["blocks"])[0], "Rock")
        self.assertEqual(column(self.chunk("Main", "--pack=base", "--pack=mod")["blocks"])[0], "Sand")
        self.assertEqual(column(self.chunk("Main", "--pack=mod", "--pack=base")["blocks"])[0], "Rock")

    def test_every_back_end_gives_the_same_chunk(self):
        caves = node("Min", below(90), node("SimplexNoise3D", ScaleXZ=20, ScaleY=12))
        source = self.write(
            "w.json",
            world(
                json.loads(HILLS.read_text())["DefaultBiome"],
                Density=node("SimplexNoise2D", Scale=25),
                Biomes=[{"Biome": biome(caves), "Min": 0}],
                DefaultTransitionDistance=8,
            ),
        )
        library = self.compile(source)
        expected = self.chunk(source, "--seed=7", "--backend=interp", "-O0", at="-1,2")
        self.assertEqual(len(expected["biomes"]["palette"]), 2)
        for way in [
            [source, "--backend=interp"],
            [source, "--backend=jit"],
            [source, "--backend=jit", "-O0"],
            [source, "--cpu=x86-64-v2", "--disable-pass=hoist"],
            [library],
            [library, "--cpu=x86-64-v2"],
            [library, "--cpu=x86-64-v3"],
        ]:
            with self.subTest(way):
                self.assertTrue(self.chunk(*way, "--seed=7", at="-1,2") == expected)
