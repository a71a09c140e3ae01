"""wgc render."""

import struct

from support import HILLS, Case, below, biome, node, world


class Render(Case):
    def render(self, source, *words):
        self.wgc("render", source, "-o", "map.png", *words)
        return self.read("map.png")

    def test_a_png_with_a_pixel_for_each_column(self):
        png = self.render(HILLS, "--area=-1,4,3,2")
        self.assertEqual(png[:8], b"\x89PNG\r\n\x1a\n")
        self.assertEqual(struct.unpack(">II", png[16:24]), (96, 64))

    def test_the_picture_depends_on_seed_and_place_but_not_on_threads(self):
        png = self.render(HILLS, "--area=0,0,3,3", "--threads=1")
        self.assertEqual(self.render(HILLS, "--area=0,0,3,3", "--threads=4"), png)
        self.assertNotEqual(self.render(HILLS, "--area=0,0,3,3", "--seed=1"), png)
        self.assertNotEqual(self.render(HILLS, "--area=1,0,3,3"), png)

    def test_only_the_top_block_shows(self):
        def picture(top, under):
            crust = node("DownwardDepth", Depth=1, Material=node("Constant", Material={"Solid": top}))
            layers = node("Queue", Queue=[crust, node("Constant", Material={"Solid": under})])
            land = biome(below(50), MaterialProvider=node("Solidity", Solid=layers))
            return self.render(self.write("w.json", world(land)), "--area=0,0,1,1")

        self.assertEqual(picture("Sand", "Rock"), picture("Sand", "Snow"))
        self.assertNotEqual(picture("Sand", "Rock"), picture("Snow", "Rock"))

    def test_an_empty_world(self):
        self.assertEqual(self.render(self.write("w.json", world({})), "--area=0,0,1,1")[1:4], b"PNG")
