"""wgc preview follows its files, however they are saved."""

import shutil

from mask_support import MaskCase, climate, mask
from preview_support import FLAT, PreviewCase, pixels
from support import below, biome, world


class Saving(PreviewCase):
    def saved(self, save, *arguments):
        """Waits for the revision that follows."""
        before = self.ask("/status", after=0)["revision"]
        save(*arguments)
        return self.status_once(lambda status: status["revision"] > before)

    def rename_to(self, name, content):
        (self.folder / self.write(name + "~", content)).replace(self.folder / name)

    def block(self):
        return self.cell(-20, 0)["Block"]

    def test_a_file_in_a_pack(self):
        self.start(*self.write_pack())
        for save, block in (self.write, "Clay"), (self.rename_to, "Snow"):
            self.saved(save, FLAT, biome(below(64), block))
            self.assertEqual(self.block(), block)

    def test_a_world_file_brings_its_pack(self):
        self.write_pack()
        self.start("pack/Server/HytaleGenerator/WorldStructures/Two.json")
        self.saved(self.write, FLAT, biome(below(64), "Clay"))
        self.assertEqual(self.block(), "Clay")

    def test_an_error_keeps_the_last_revision(self):
        self.start(*self.write_pack())
        self.rename_to(FLAT, '{\n"Terrain": ]')
        status = self.status_once(lambda status: status["errors"]["count"])
        self.assertIn("Flat.json:2:", "".join(status["errors"]["texts"]))
        self.assertEqual(self.block(), "Rock")
        self.assertEqual(self.saved(self.write, FLAT, biome(below(64), "Clay"))["errors"]["count"], 0)

    def test_a_lone_file_that_starts_broken(self):
        self.start(self.write("w.json", "{"))
        self.assertIn(b"not compiled yet", self.tile(status=422))
        self.saved(self.rename_to, "w.json", world(biome(below(9), "Clay")))
        self.assertEqual(self.block(), "Clay")

    def test_a_library(self):
        def build(block):
            self.compile(self.write("w.json", world(biome(below(9), block))), "--cpu", "x86-64-v2")

        build("Clay")
        self.start("world.so")
        self.assertEqual(self.block(), "Clay")
        self.saved(build, "Snow")
        self.assertEqual(self.block(), "Snow")
        self.write("world.so", self.read("world.so")[:1000])
        status = self.status_once(lambda status: status["errors"]["count"])
        self.assertIn("error: world.so ", status["errors"]["texts"][0])
        self.assertEqual(self.cell(900, 900)["Block"], "Snow")

    def test_the_colour_file(self):
        self.start(*self.write_pack(), "--colours", self.write("colours.json", {}))
        self.saved(self.write, "colours.json", {"biomes": {"Low": "#102030"}})
        self.assertEqual(pixels(self.tile(layer="biomes"))[0][0], (16, 32, 48))

    def test_the_files_beside_a_mask_world(self):
        self.start(MaskCase.masks(self))
        self.assertEqual(self.cell(0, 0, layer="field:color")["color"], "#000001")
        self.saved(self.write, "w/Mask.json", mask(climates=[climate(Color="#000002")]))
        self.assertEqual(self.cell(0, 0, layer="field:color")["color"], "#000002")

    def test_an_archive(self):
        def pack():
            shutil.make_archive(self.folder / "pack", "zip", self.folder / "pack")

        self.write_pack()
        pack()
        self.start("Two", "--pack", "pack.zip")
        self.write(FLAT, biome(below(64), "Clay"))
        self.saved(pack)
        self.assertEqual(self.block(), "Clay")
