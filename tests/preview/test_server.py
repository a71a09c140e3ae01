"""What wgc preview answers, and what it refuses."""

from pathlib import Path

from mask_support import EXAMPLE as MASKS
from preview_support import PreviewCase, pixels
from support import GENERATOR, HILLS, ROOT, node


def colours(rows):
    return {"#%02x%02x%02x" % pixel for row in rows for pixel in row}


class Pictures(PreviewCase):
    def test_a_tile_is_a_piece_of_the_rendered_map(self):
        self.start(HILLS)
        self.wgc("render", HILLS, "--seed", "7", "--area=-9,7,10,10", "-o", "map.png")
        expected = [row[32:-32] for row in pixels(self.read("map.png"))[32:-32]]
        self.assertTrue(pixels(self.tile(-256, 256, seed=7)) == expected)
        self.assertNotEqual(self.tile(-256, 256, seed=7), self.tile(-256, 256, seed=8))

    def test_cells_biomes_and_slices(self):
        self.start(*self.write_pack())
        self.assertEqual(self.cell(-20, 5), {"x": "-20", "y": "63", "z": "5", "Biome": "Flat", "Block": "Rock"})
        self.assertEqual(self.cell(20, -5), {"x": "20", "y": "39", "z": "-5", "Biome": "Low", "Block": "Sand"})
        self.assertEqual(self.cell(20, -5, y=40)["Block"], "Empty")

        key = {biome["name"]: biome["colour"] for biome in self.ask("/world")["biomes"]}
        rows = pixels(self.tile(-128, layer="biomes"))
        self.assertEqual(colours(row[:128] for row in rows), {key["Flat"]})
        self.assertEqual(colours(row[128:] for row in rows), {key["Low"]})
        self.assertEqual(self.tile(-128 * 256, step=256), self.tile(-128, layer="biomes"))

        along_x = pixels(self.get("/slice", axis="x", x=-128, z=3))
        along_z = pixels(self.get("/slice", axis="z", x=100, z=-128))
        self.assertEqual([row[228] for row in along_x], [row[5] for row in along_z])
        self.assertNotEqual(along_x[319 - 50][28], along_x[319 - 50][228])
        self.assertEqual(self.ask("/range", layer="height", x=-128, z=0, step=1), {"low": 39, "high": 63})

    def test_far_biomes_are_those_of_the_compiled_world(self):
        sources = "Skerries", "--pack", ROOT / "assets", "--pack", ROOT / "examples/masks", "--no-props"
        self.start(*sources)
        by_field = self.tile(-512, -512, 4, layer="biomes")
        self.assertGreater(len(colours(pixels(by_field))), 3)
        self.start(self.compile(*sources, "--cpu", "x86-64-v2"))
        self.assertEqual(self.tile(-512, -512, 4, layer="biomes"), by_field)

    def test_a_broken_export_spoils_only_its_own_layer(self):
        self.write(f"pack/{GENERATOR}/Density/Huge.json",
                   node("Exported", node("Imported", Name="Huge"), ExportAs="Huge"))
        self.start(*self.write_pack())
        self.assertEqual(self.ask("/world")["fields"], ["Huge", "Slope"])
        self.assertIn(b"Huge.json:1:", self.tile(layer="field:Huge", status=422))
        self.assertEqual(self.cell(7, 0, layer="field:Slope", level=10)["Slope at y 10"], "27")
        self.assertEqual(self.cell(7, 0, layer="field:Slope", y=3)["Slope"], "13")
        row = pixels(self.tile(-128, layer="field:Slope", low=-64, high=64))[0]
        self.assertEqual((row[0], row[192]), (row[64], row[255]))
        self.assertNotEqual(row[64], row[192])
        self.assertEqual(self.cell(-1, 0)["Block"], "Rock")

    def test_masks(self):
        self.start(MASKS)
        described = self.ask("/world")
        landing = next(place for place in described["places"] if place["name"] == "Landing")
        self.assertEqual(self.cell(landing["x"], landing["z"], layer="field:color")["zone"], "Landing")
        seen = colours(pixels(self.tile(-1024, -1024, 8, layer="field:zone")))
        self.assertLessEqual(seen, {zone["colour"] for zone in described["zones"]})
        self.assertGreater(len(seen), 3)
        self.assertIn(b"no terrain", self.tile(status=422))

    def test_yaml(self):
        path = ROOT / "examples/classic/chunk_config.yaml"
        self.start(path)
        self.assertIn(self.cell(3, 4, y=5)["Block"], self.chunk(path)["blocks"]["palette"])
        self.assertGreater(len(colours(pixels(self.tile(layer="height")))), 10)
        self.assertEqual(colours(pixels(self.tile(step=64))),
                         {biome["colour"] for biome in self.ask("/world")["biomes"]})

    def test_a_tile_that_nobody_waits_for_is_given_up(self):
        # In the interpreter this tile takes many minutes, and one thread draws one tile at a time.
        slow = node("Sum", *(node("SimplexNoise3D", Seed=str(i), Octaves=30) for i in range(50)))
        words = self.write_pack()
        self.write(f"pack/{GENERATOR}/Biomes/Low.json", {"Terrain": node("DAOTerrain", Density=slow)})
        self.start(*words, "--threads", "1", "-O0", "--backend", "interp")
        self.send("/tile", x=512, z=0, step=2).close()
        self.assertEqual(len(pixels(self.tile(layer="biomes"))), 256)


class Refusals(PreviewCase):
    def test_only_its_own_page_is_answered(self):
        self.start(*self.write_pack())
        listening = [line.split()[1] for line in Path("/proc/net/tcp").read_text().splitlines()
                     if line.split()[3] == "0A" and line.split()[1].endswith(f":{self.port:04X}")]
        self.assertEqual(listening, [f"0100007F:{self.port:04X}"])
        self.get("/", headers={"Host": "localhost:9000"})
        for host in "other.invalid", f"localhost.other.invalid:{self.port}", "":
            self.get("/", status=403, headers={"Host": host})
        self.get("/world", status=403, headers={"Sec-Fetch-Site": "cross-site"})
        self.get("/", status=405, method="DELETE")
        self.get("/", status=416, headers={"Range": "bytes=100000-200000"})
        self.assertIn("default-src 'none'; script-src 'self';", self.send("/").getheader("Content-Security-Policy"))

    def test_no_file_is_served(self):
        self.start(*self.write_pack())
        for path in "/log", "/../log", f"/{self.folder}/log", f"/pack/{GENERATOR}/Biomes/Flat.json":
            self.get(path, status=404)

    def test_parameters_are_bounded(self):
        self.start(*self.write_pack())
        for bad in ({"x": 2**28}, {"x": 5}, {"z": "nan"}, {"step": 0}, {"step": 512}, {"step": 1.5}, {"level": 320},
                    {"seed": "x"}, {"layer": "other"}, {"low": 1, "high": 1}, {"low": 0, "high": "inf"}):
            with self.subTest(bad):
                self.tile(status=400, **bad)
        self.get("/cell", status=400, x=0, z=0, y=320)
        self.get("/slice", status=400, x=0, z=0, axis="y")
        self.tile(status=422, layer="field:Missing")
        self.assertEqual(self.cell(-2**27, 2**27)["Block"], "Rock")

    def test_a_port_is_not_shared(self):
        self.start(HILLS)
        self.assertIn("cannot listen", self.refused("preview", HILLS, "--port", str(self.port)))

    def test_a_world_that_is_not_there(self):
        self.write_pack()
        for words in ["none.json"], ["none.so"], ["Tow", "--pack", "pack"], ["Two", "--pack", "none"]:
            self.assertRegex(self.refused("preview", *words, "--port", "0"), "none|Tow")
