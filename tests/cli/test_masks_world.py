"""World masks as a biome map, their packs, and their pictures."""

import json
import struct

from mask_support import EXAMPLE, EXAMPLE_PACK, MAPPING, MaskCase, level, mask
from support import HILLS, ROOT, below, biome, cells, node

PACKS = ["--pack", ROOT / "assets", "--pack", EXAMPLE_PACK]
WORLDS = "base/Server/World"


class Example(MaskCase):
    def test_all_back_ends_give_the_same_chunks_with_a_ruin_on_the_outpost(self):
        x, z = self.unique(EXAMPLE, "--seed=7")["Outpost"]
        words = ["--seed=7", f"--chunk={x // 32},{z // 32}", "--chunk=0,0", "--chunk=-12,5"]
        chunks = self.wgc("dump", "Skerries", *PACKS, *words).stdout
        self.assertEqual(self.wgc("dump", "Skerries", *PACKS, "--backend=interp", *words).stdout, chunks)
        self.assertEqual(self.wgc("dump", self.compile("Skerries", *PACKS, "--cpu=native"), *words).stdout, chunks)
        self.assertIn("Chest", " ".join(json.loads(chunks.splitlines()[0])["blocks"]["palette"]))

    def test_all_back_ends_give_the_same_zones(self):
        at = [(x, z) for x in range(-1200, 900, 37) for z in range(-600, 600, 41)]
        lines = self.sample(EXAMPLE, "--seed=7", at=at)
        self.assertEqual(self.sample(EXAMPLE, "--seed=7", "--backend=interp", "-O0", at=at), lines)
        self.assertEqual(self.sample(self.compile(EXAMPLE), "--seed=7", at=at), lines)
        self.assertEqual(len({line["zone"] for line in lines}), 8)

    def test_the_biomes_follow_the_zones(self):
        x, z = self.unique(EXAMPLE)["Landing"]
        x, z = (x + 40) // 32, z // 32
        zones = self.sample(EXAMPLE, at=[(32 * x + i, 32 * z + k) for k in range(32) for i in range(32)])
        biomes = cells(self.chunk("Skerries", *PACKS, "--no-props", "--backend=interp", at=f"{x},{z}")["biomes"])
        self.assertEqual(biomes, [line["zone"].replace("Landing", "Clearing") for line in zones])
        self.assertGreater(len(set(biomes)), 1)

    def test_each_field_has_a_picture(self):
        pictures = set()
        for layer in ["", "zone", "continent", "temperature", "intensity"]:
            self.wgc("render", EXAMPLE, *(["--layer", layer] if layer else []), "--area=0,0,9,6", "--step=3", "-o", "p")
            self.assertEqual(struct.unpack(">II", self.read("p")[16:24]), (96, 64))
            pictures.add(self.read("p"))
        self.assertEqual(len(pictures), 5)
        self.assertIn("it has continent,", self.refused("render", EXAMPLE, "--layer=rain", "-o", "p"))
        self.assertIn("--layer", self.refused("render", HILLS, "--step=2", "-o", "p", status=2))
        self.assertIn("no terrain", self.refused("dump", EXAMPLE, "--chunk=0,0"))


class Packs(MaskCase):
    def setUp(self):
        super().setUp()
        self.world = self.masks(mask({"File": "Height"}), folder=f"{WORLDS}/Default")
        self.write(f"{WORLDS}/Default/Height.json", level(0))

    def version_pack(self, name, version, height):
        self.write(f"{WORLDS}/$Versions/{name}/manifest.json", {"Version": version})
        self.write(f"{WORLDS}/$Versions/{name}/Server/World/Default/Height.json", level(height))

    def structure(self, **keys):
        biomes = [{"Name": name, "Biome": biome(below(9), name)} for name in MAPPING.values()]
        return self.write("structure.json", node("Masks", DefaultBiome={}, Biomes=biomes, **keys))

    def zone(self, *words, **keys):
        return cells(self.chunk(self.structure(**keys), "--pack=base", "--backend=interp", *words)["blocks"])[0]

    def test_the_highest_allowed_version_wins_and_an_ordinary_pack_beats_it(self):
        self.version_pack("b", "1.2.0", 0.48)
        self.version_pack("a", "1.10.0", 0.6)
        self.assertEqual(self.zone(), "Shallows")
        self.assertEqual(self.zone(Version="1.10.0-rc"), "Shore")
        self.assertEqual(self.zone(Name="Default"), "Land")
        self.assertEqual(self.sample(self.world)[0]["zone"], "Shallows")
        self.write("mod/Server/World/Default/Height.json", level(0.7))
        self.write("mod/Server/World/Default/World.json", "no pack can replace this file")
        self.assertEqual(self.zone("--pack=mod"), "Sea")
        self.assertEqual(self.sample(self.world, "--pack=mod")[0]["zone"], "Sea")

    def test_bad_versions(self):
        self.version_pack("a", "0.0.0", 0)
        self.assertIn("above 0.0.0", self.refused("check", self.world))
        self.version_pack("a", "1.0.0+x", 0)
        self.version_pack("b", "1.0.0+y", 0)
        self.assertRegex(self.refused("check", self.world), r"manifest.json:1:\d+: error: .* the same version")

    def test_a_folder_beside_the_structure(self):
        self.masks(mask(level(0.7)), folder="near")
        self.assertEqual(self.zone(Path="near"), "Sea")

    def test_settings_that_name_no_world(self):
        for keys, cause in [({"Path": ".."}, "leaves"), ({"Name": "../x"}, "leaves"), ({"Name": "x"}, "no pack has")]:
            message = self.refused("check", self.structure(**keys), "--pack=base")
            self.assertRegex(message, rf"structure.json:1:\d+: error: .*{cause}")

    def test_a_late_error_is_an_error_in_a_world(self):
        self.write(f"{WORLDS}/Default/Zones.json", {"MaskMapping": {**MAPPING, "#000004": []}})
        self.assertIn("error: the colour #000004", self.refused("check", self.structure(), "--pack=base"))
