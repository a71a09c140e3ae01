"""Files as people save them give the clean file's result in every front end, or a message that names the cause."""

import json
import re
import shutil

from layout_support import CARDS, START, LayoutCase, at, card
from mask_support import EXAMPLE, MaskCase
from prop_support import PropCase, field, old_prefab, prefab
from support import ROOT, below, biome, node, world

REJECTS = "the game would reject"


def quote_numbers(text):
    return re.sub(r"(?<=[ \[])-?\d[\d.]*(?=[,\s\]}])", r'"\g<0>"', text)


WAYS = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "two marks": lambda text: f"\ufeff{text}".encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "comments": lambda text: f"// été\r/* là */{text}".encode("cp1252"),
    "trailing comma": lambda text: text.rstrip()[:-1] + ",}",
    "no-break spaces": lambda text: text.replace("\n ", "\n\u00a0"),
    "quoted numbers": quote_numbers,
}


class SavedFiles(PropCase, MaskCase, LayoutCase):
    def ways_that_warn(self, name, content, *command, stdin=""):
        """Checks that each way of saving gives the same result."""
        text = json.dumps(content, indent=1)
        self.write(name, text)
        clean = self.wgc(*command, stdin=stdin)
        self.assertNotIn(REJECTS, clean.stderr)
        warning = set()
        for way, save in WAYS.items():
            with self.subTest(way):
                self.write(name, save(text))
                result = self.wgc(*command, stdin=stdin)
                self.assertTrue(result.stdout == clean.stdout)
                self.assertNotIn("not UTF-8, probably", result.stderr)
                if REJECTS in result.stderr:
                    warning.add(way)
        return warning

    def test_a_world(self):
        content = world(biome(node("Sum", below(7.5), node("SimplexNoise2D", Octaves=2, Scale=9, Seed="é"))))
        name = "mes mondes/forêt 1.json"
        self.assertEqual(self.ways_that_warn(name, content, "ir", name), WAYS.keys() - {"CRLF"})

    def test_a_prefab(self):
        content = prefab({(0, 1, -2): {"name": "Log", "rotation": 3}})
        command = ["dump", self.write_world(field(old_prefab("Tree"))), "--backend=interp", "--chunk=0,0"]
        name = "pack/Server/Prefabs/Tree/chêne 1.prefab.json"
        self.assertEqual(self.ways_that_warn(name, content, *command), WAYS.keys() - {"CRLF"})
        self.assertIn("Log@3", self.wgc(*command).stdout)

    def test_masks(self):
        source = self.masks(folder="île 1")
        content = json.loads(self.read("île 1/Mask.json"))
        self.assertEqual(self.ways_that_warn("île 1/Mask.json", content, "ir", source),
                         WAYS.keys() - {"CRLF", "mark", "two marks", "comments", "quoted numbers"})

    def test_masks_need_no_quotes(self):
        clean = self.wgc("ir", self.masks()).stdout
        self.write("w/World.json", "{Masks: Mask.json, 'Note': 'it\\'s \"so\"'}")
        text = self.read("w/Mask.json").decode()
        self.write("w/Mask.json", re.sub(r'"(\w+)"', r"\1", text).replace('"', "'"))
        result = self.wgc("ir", "w/World.json")
        self.assertEqual((result.stdout, result.stderr), (clean, ""))

    def test_placements_and_their_order(self):
        cards = {"factions": [card("home", START), card("mill", at(200, -100), priority=2)]}
        self.assertEqual(self.ways_that_warn(CARDS, cards, "layout", "mode"), {"trailing comma", "no-break spaces"})
        order = json.loads((ROOT / "examples/placements/order.json").read_text())
        self.assertFalse(self.ways_that_warn("o.json", order, "layout", ROOT / "examples/placements", "--order=o.json"))

    def test_an_area_and_its_steps(self):
        area = {"seed": 2**62 + 1, "chunk": [1, -2], "blocks": {"palette": ["stone"], "runs": [0, 32 * 128 * 32]}}
        steps = {"Steps": [{"Type": "Vein", "Block": "gravel", "Size": 20, "Attempts": 2}]}
        command = ["populate", "a.json", "--steps", self.write("s.json", steps)]
        self.assertFalse(self.ways_that_warn("a.json", area, *command))
        self.assertFalse(self.ways_that_warn("s.json", steps, *command))

    def test_no_game_rejects_yaml(self):
        text = "ChunkGeneration:\n  SeaLevel: 70\n  HeightNoise: {Scale: 0.02}\n  Biomes: [{Name: '7'}]\n"
        clean = self.wgc("ir", self.write("c.yaml", text)).stdout
        result = self.wgc("ir", self.write("c.yaml", quote_numbers(text).replace("'", "").encode("utf-8-sig")))
        self.assertEqual((result.stdout, result.stderr), (clean, ""))

    def test_archives_serve_masks_and_placements(self):
        for pack, command in [("masks", ["ir", "{}/" + str(EXAMPLE).split("examples/masks/")[1]]),
                              ("placements", ["layout", "{}", "--order={}/order.json"])]:
            archive = shutil.make_archive(str(self.folder / pack), "zip", ROOT / "examples", pack)
            structure = next((ROOT / "examples" / pack).glob("**/WorldStructures/*.json")).stem
            for words, root in [(command, f"{archive}/{pack}"), (["ir", structure, "--pack={}"], archive)]:
                folder, packed = (self.wgc(*(word.format(each) for word in words)).stdout
                                  for each in (ROOT / "examples" / pack, root))
                self.assertTrue(folder == packed, words)

    def test_a_code_page_is_named_where_it_matters(self):
        def saved(content):
            return json.dumps(content, ensure_ascii=False).encode("cp1252")

        remark = world(biome(below(1)), **{"$Comment": ["été"]})
        self.assertEqual(self.wgc("ir", self.write("w.json", saved(remark))).stderr, "")
        self.write("w.json", saved(world(biome(node("SimplexNoise2D", Seed="été")))))
        self.assertRegex(self.wgc("ir", "w.json").stderr, r"w.json:1:\d+: warning: .*save the file as UTF-8")
        self.write(CARDS, saved({"factions": [card("forêt", START)]}))
        self.assertRegex(self.refused("layout", "mode"), "error: .*save the file as UTF-8")

    def test_what_is_ambiguous_is_refused(self):
        for content, words in [(node("Constant", Value="1,500"), "write a point for decimals"),
                               (node("Constant", Value="nan"), "must be a number"),
                               (node("SimplexNoise2D", Seed=1.0), "must be a text"),
                               ('{“Type”: “Constant”}', "typographic quote"),
                               (node("Constant", Parent=["A"]), "Parent must be a text")]:
            self.assertIn(words, self.refused("eval", self.write("g.json", content)))

    def test_flags_in_quotes_and_seeds_without(self):
        clean = self.wgc("ir", self.write("w.json", world(biome(node("SimplexNoise2D", Seed="12", Skip=False)))))
        typed = self.wgc("ir", self.write("w.json", world(biome(node("SimplexNoise2D", Seed=12, Skip="false")))))
        self.assertEqual((typed.stdout, typed.stderr.count(REJECTS)), (clean.stdout, 2))

    def test_a_manifest_for_a_later_server_draws_a_warning(self):
        source = self.write_world()
        for version, words, warns in [("2026.03.26-89796e57b", [], True), ("^0.5.0", [], True), ("*", [], False),
                                      ("2026.02.17-255364b8e", [], False), ("^0.5.0", ["--dialect=2026.02"], False)]:
            self.write("pack/manifest.json", {"ServerVersion": version})
            messages = self.wgc("check", source, *words).stderr
            self.assertEqual(f'for the server "{version}"' in messages, warns)
            self.assertIn("dialect 2026.02:", messages)
