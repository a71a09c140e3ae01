"""The views of wgc render, and their colours."""

import math
from itertools import combinations

from picture_support import BACKDROP, channels, drawn, read_png
from prop_support import WORLD, PropCase, field, manual, new_prefab, prefab
from support import GENERATOR, below, biome, cells, node, world

RED, GREEN, BLUE = "#ff0000", "#00ff00", "#0000ff"
PRIMARIES = {"blocks": {"R": RED, "G": GREEN, "B": BLUE}}
SLOPE = node("Sum", node("XValue"), node("ZValue"), node("ZValue"), node("Inverter", node("YValue")))
ONE_CHUNK = "--area=0,0,1,1"


class RenderCase(PropCase):
    def render(self, *words, source=WORLD, colours=None):
        if colours:
            words += ("--colours", self.write("colours.json", colours))
        self.legend = [line.split() for line in
                       self.wgc("render", source, "--backend=interp", "-o", "p.png", *words).stdout.splitlines()]
        return read_png(self.read("p.png"))

    def place(self, blocks):
        self.write_world(*(field(manual({(0, 0, 0): name}), [cell]) for cell, name in blocks.items()))

    def colours_of(self, *names, **options):
        self.place({(x, 5, 0): name for x, name in enumerate(names)})
        return self.render("--slice=y=5", ONE_CHUNK, **options)[0][:len(names)]


class Slices(RenderCase):
    def test_each_axis(self):
        self.place({(-3, 10, -40): "R", (-3, 300, -7): "G", (5, 10, -7): "B"})
        for plane, size, expected in [
            ("y=10", (96, 64), {(29, 24): RED, (37, 57): BLUE}),
            ("x=-3", (64, 320), {(24, 309): RED, (57, 19): GREEN}),
            ("z=-7", (96, 320), {(29, 19): GREEN, (37, 309): BLUE}),
        ]:
            with self.subTest(plane):
                picture = self.render("--slice", plane, "--area=-1,-2,3,2", colours=PRIMARIES)
                self.assertEqual((len(picture[0]), len(picture)), size)
                self.assertEqual(drawn(picture), expected)

    def test_zoom(self):
        self.place({(1, 0, 2): "R"})
        self.assertEqual(drawn(self.render("--slice=y=0", "--zoom=2", ONE_CHUNK, colours=PRIMARIES)),
                         dict.fromkeys([(2, 4), (3, 4), (2, 5), (3, 5)], RED))


class Isometric(RenderCase):
    def scene(self, blocks, *words):
        self.place(blocks)
        return drawn(self.render("--view=isometric", "--area=0,0,2,1", *words, colours=PRIMARIES))

    def test_a_block_is_a_hexagon_with_three_faces(self):
        pixels = self.scene({(3, 9, 3): "R"}, "--zoom=4")
        faces = sorted(set(pixels.values()), reverse=True)
        self.assertEqual([list(pixels.values()).count(face) for face in faces], [64, 64, 64])
        top, south, east = (min(at for at in pixels if pixels[at] == face) for face in faces)
        self.assertLess(top[1], south[1] + 1)
        self.assertEqual(east[0] - south[0], 8)

    def test_a_nearer_block_hides_another_also_across_chunks(self):
        near, far = {(34, 14, 8): "G"}, {(29, 9, 3): "R"}
        self.assertEqual(self.scene(near | far), self.scene(near))
        self.assertEqual(self.scene(near | far, "--levels=0,13"), self.scene(far))
        self.assertNotEqual(self.scene(near), self.scene(far))

    def test_threads_do_not_show(self):
        self.write(WORLD, world(biome(SLOPE)))
        words = ("--view=isometric", "--area=0,0,2,2", "--levels=20,40")
        self.assertEqual(self.render(*words, "--threads=1"), self.render(*words, "--threads=4"))

    def test_nothing_to_see(self):
        self.assertEqual(self.scene({}), {})


class Maps(RenderCase):
    def test_biomes_match_the_chunk_and_the_legend(self):
        names = ["Plain1", "Plain2", "Plain3"]
        for name in names:
            self.write(f"pack/{GENERATOR}/Biomes/{name}.json", biome(below(5)))
        self.write(WORLD, world(names[0], Density=node("XValue"), Biomes=[
            {"Biome": names[1], "Min": 3.5, "Max": 11.5}, {"Biome": names[2], "Min": 11.5, "Max": 99}]))
        picture = self.render("--view=biomes", ONE_CHUNK, colours={"biomes": {"plain1": "#123456"}})
        self.assertEqual([line[1:] for line in self.legend],
                         [["62.5%", "Plain3"], ["25.0%", "Plain2"], ["12.5%", "Plain1"]])
        name_of = {colour: name for colour, _, name in self.legend}
        self.assertEqual([name_of[colour] for row in picture for colour in row],
                         cells(self.chunk(WORLD, "--backend=interp")["biomes"]))
        self.assertEqual(name_of["#123456"], "Plain1")
        self.assertGreater(math.dist(*(channels(line[0]) for line in self.legend[:2])), 45)

        whole = self.render("--view=biomes", "--area=0,0,2,1")
        coarse = [row[::3] for row in whole[::3]]
        self.assertEqual(self.render("--view=biomes", "--area=0,0,2,1", "--step=3"), coarse)
        self.wgc("generate", WORLD, "--backend=interp", "--area=0,0,2,1", "-o", "regions")
        self.assertEqual(self.render("--view=biomes", "--step=3", source="regions"), coarse)
        self.assertEqual(self.render("--view=biomes", "--area=0,0,3,1", source="regions")[0][64], BACKDROP)
        self.assertIn("holds no densities", self.refused("render", "regions", "--view=density", "-o", "p.png"))

    def test_heights(self):
        self.write(WORLD, world(biome(SLOPE)))
        picture = self.render("--view=height", ONE_CHUNK)
        self.assertEqual((self.legend[0][1], self.legend[-1][1]), ("92", "0"))
        self.assertEqual(picture[0][0], BACKDROP)
        self.write(WORLD, world(biome(below(31))))
        picture = self.render("--view=height", "--range=10,70", ONE_CHUNK)
        self.assertIn([picture[9][9], "30"], self.legend)

    def test_density_is_warm_exactly_where_the_terrain_is_solid(self):
        self.write(WORLD, world(biome(SLOPE)))
        for plane in ["x=33", "y=70", "z=5"]:
            with self.subTest(plane):
                words = ("--slice", plane, "--area=0,0,2,2")
                density = drawn(self.render("--view=density", *words))
                warm = {at for at, colour in density.items() if channels(colour)[0] > channels(colour)[2]}
                self.assertEqual(warm, set(drawn(self.render(*words))))
        self.assertEqual(self.render("--view=density", ONE_CHUNK, "--step=4"),
                         self.render("--view=density", ONE_CHUNK, "--step=4", "--slice=z=16"))

    def test_an_exported_density(self):
        self.write(f"pack/{GENERATOR}/Density/Slope.json", SLOPE | {"ExportAs": "Slope"})
        self.write(WORLD, world(biome(SLOPE)))
        self.render("--layer=Slope", ONE_CHUNK, "--step=1", "--slice=y=-7")
        self.assertEqual((self.legend[0][1], self.legend[-1][1]), ("100", "7"))
        words = ("--slice=x=3", "--area=0,1,2,2", "--step=5")
        self.assertEqual(self.render("--layer=Slope", *words), self.render("--view=density", *words))
        self.assertIn("it has Slope", self.refused("render", WORLD, "--layer=Slop", "-o", "p.png"))
        for n in range(20):
            self.write(f"pack/{GENERATOR}/Density/{n}.json", node("Constant", ExportAs=f"A{n}"))
        self.assertRegex(self.refused("render", WORLD, "--layer=Sl", "--backend=interp", "-o", "p.png"),
                         "it has Slope, A0, .* and 9 more")

    def test_options_that_make_no_sense(self):
        for line, expected in {
            "--slice=w=1": "x=N, y=N or z=N",
            "--slice=y=1.5": "a whole number",
            "--slice=y=320": "0 to 319",
            "--slice=y=3 --view=biomes": "--slice is for",
            "--levels=0,9": "--levels is for",
            "--levels=9,0 --view=isometric": "LOW <= HIGH",
            "--range=0,1": "--range is for",
            "--range=1,nan --view=height": "rising",
            "--layer=A --view=height": "leave out --view",
            "--view=isometric --area=0,0,200,200": "at most",
            "--zoom=32 --view=biomes": "at most",
        }.items():
            with self.subTest(line):
                self.assertIn(expected, self.refused("render", "w.json", "-o", "p.png", *line.split(), status=2))
        self.write_world()
        self.assertIn("outside the world", self.refused(
            "render", WORLD, "--backend=interp", "--view=biomes", "--area=2000000000,0,1,1", "-o", "p.png"))


class Colours(RenderCase):
    def test_kinds_of_leaves_differ(self):
        kinds = ["Oak", "Birch", "Fir", "Autumn", "Wisteria", "Unheard"]
        for a, b in combinations(self.colours_of(*(f"Plant_Leaves_{kind}" for kind in kinds)), 2):
            self.assertGreater(math.dist(channels(a), channels(b)), 12)

    def test_grass_without_a_tint_is_green(self):
        red, green, blue = channels(self.colours_of("Soil_Grass")[0])
        self.assertGreater(green, max(red, blue))

    def test_an_unknown_name_keeps_its_colour_and_heeds_a_colour_in_it(self):
        first, second, blue = self.colours_of("Zork", "Frob", "Frob_Blue")
        self.assertNotEqual(first, second)
        self.assertEqual(self.colours_of("Other", "ZORK")[1], first)
        self.assertGreater(channels(blue)[2], channels(blue)[0] + 50)

    def test_a_name_beats_patterns_and_the_first_pattern_beats_later_ones(self):
        text = """// mine
            {"blocks": {"rock_*": "#f00", "*_Slate": "#0F0", "ROCK_Chalk": "#0000ff", "Grass": "hidden",}}"""
        self.assertEqual(self.colours_of("Rock_Slate", "Roof_Slate", "Rock_Chalk", "Grass", colours=text),
                         [RED, GREEN, BLUE, BACKDROP])

    def test_fluids(self):
        self.write_prefab("A.json", prefab({}, fluids=[{"x": 0, "y": 0, "z": 0, "name": "Milk", "level": 1}]))
        self.write_world(field(new_prefab("A.json"), [(1, 2, 3)]))
        picture = self.render("--slice=y=2", ONE_CHUNK, "--dialect=2026.03", colours={"fluids": {"Milk": GREEN}})
        self.assertEqual(drawn(picture), {(1, 3): GREEN})

    def test_every_mistake_in_a_colour_file_is_located(self):
        self.write_world()
        self.write("c.json", '{"blocks": {"A": "red",\n "B": 5, "C": "#123", "c": "#456"},\n'
                             '"biome": {}, "fluids": [], "biomes": {"D": "hidden"}}')
        message = self.refused("render", WORLD, "--colours=c.json", "-o", "p.png")
        for expected in ['1:18: error: expected a colour such as "#80a040" or "hidden", but got "red"',
                         "2:7: error: expected a colour", '2:23: error: "c" has a colour already',
                         "3:1: error: expected blocks, fluids or biomes", "3:24: error: fluids must be an object",
                         '3:44: error: expected a colour such as "#80a040", but']:
            self.assertIn(f"c.json:{expected}", message)
        for content, expected in {"[]": "c.json:1:1: ", '{"blocks": {"A" "#fff"}}': "c.json:1:17: "}.items():
            self.write("c.json", content)
            self.assertIn(expected, self.refused("render", WORLD, "--colours=c.json", "-o", "p.png"))
        self.assertIn("none.json", self.refused("render", WORLD, "--colours=none.json", "-o", "p.png"))
        self.assertEqual(self.files(), ["c.json", "pack"])
