"""wgc diff."""

import json

from picture_support import channels, read_png
from prop_support import PropCase, field, new_prefab, prefab
from support import GENERATOR, HILLS, below, biome, node, world

QUICK = ("--backend=interp", "--dialect=2026.03")
PACKS = ("Main", "Main", "--pack-a=old", "--pack-b=new")
AT = (-20, 40, 5)


def fluid(x, name, level=1):
    return {"x": x, "y": 0, "z": 0, "name": name, "level": level}


def animal(x, kind):
    return {"Kind": kind, "Components": {"Transform": {"Position": {"X": x + 0.5, "Y": 0, "Z": 0.5}}}}


def row(*blocks, **keys):
    return prefab({(x, 0, 0): block for x, block in enumerate(blocks)}, **keys)


class Diff(PropCase):
    def version(self, pack, content=None, name="Land", height=10, **keys):
        props = [field(new_prefab("A.json"), [AT])] if content else []
        self.write_prefab("A.json", content or {}, pack)
        self.write(f"{pack}/{GENERATOR}/Biomes/{name}.json", biome(below(height), Props=props, **keys))
        return self.write(f"{pack}/{GENERATOR}/WorldStructures/Main.json", world(name))

    def diff(self, *words):
        return json.loads(self.wgc("diff", *words, *QUICK, "--json").stdout)

    def test_each_kind_of_change_and_its_place(self):
        self.version("old", row("Empty", "Oak", "Oak", "Oak", "Oak", {"name": "Box", "components": {"N": 1}},
                                fluids=[fluid(7, "Water"), fluid(8, "Water"), fluid(9, "Water")],
                                entities=[animal(10, "cow"), animal(11, "cow"), animal(13, "cow")]))
        self.version("new", row("Oak", "Empty", "Elm", {"name": "Oak", "rotation": 1}, {"name": "Oak", "support": 2},
                                {"name": "Box", "components": {"N": 2}},
                                fluids=[fluid(6, "Water"), fluid(8, "Lava"), fluid(9, "Water", 2)],
                                entities=[animal(11, "pig"), animal(12, "cow"), animal(13, "cow")]))
        result = self.diff(*PACKS, "--area=-1,0,2,1", "-o", "p.png")
        found = {(change["x"][0] - AT[0], layer, change["kind"], change.get("from"), change.get("to"), change["count"])
                 for layer, summary in result["layers"].items() for change in summary["changes"]}
        self.assertEqual(sorted(found), [
            (0, "blocks", "added", "Empty", "Oak", 1), (1, "blocks", "removed", "Oak", "Empty", 1),
            (2, "blocks", "replaced", "Oak", "Elm", 1), (3, "blocks", "turned", "Oak", "Oak", 1),
            (4, "blocks", "altered", "Oak", "Oak", 1), (5, "blocks", "altered", "Box", "Box", 1),
            (6, "fluids", "added", "Empty", "Water", 1), (7, "fluids", "removed", "Water", "Empty", 1),
            (8, "fluids", "replaced", "Water", "Lava", 1), (9, "fluids", "altered", "Water", "Water", 1),
            (10, "entities", "removed", None, None, 1), (11, "entities", "altered", None, None, 1),
            (12, "entities", "added", None, None, 1)])
        blocks = result["layers"]["blocks"]
        self.assertEqual([blocks[key] for key in ("count", "x", "y", "z")], [6, [-20, -15], [40, 40], [5, 5]])
        self.assertEqual((result["same"], result["compared"], result["chunks"]),
                         (False, 2, [{"x": -1, "z": 0, "count": 13}]))

        coloured = {(u, v): channels(colour) for v, line in enumerate(read_png(self.read("p.png")))
                    for u, colour in enumerate(line) if len(set(channels(colour))) > 1}
        self.assertEqual(sorted(coloured), [(12 + x, 5) for x in range(13)])
        strongest = [coloured[u, 5].index(max(coloured[u, 5])) for u in (12, 13, 22)]
        self.assertEqual(strongest, [1, 0, 2])

    def test_the_report_for_people(self):
        old = self.version("old")
        new = self.version("new", name="Moor", height=12, TintProvider=node("Constant", Color="#123456"),
                           EnvironmentProvider=node("Constant", Environment="Fog\x1b"))
        self.assertEqual(self.wgc("diff", old, new, *QUICK, "--area=1,-1,1,1").stdout, """\
chunks: 1 compared, 1 changed

blocks: 2048 added in x 32..63, y 10..11, z -32..-1
      2048  Empty -> Rock  (x 32..63, y 10..11, z -32..-1)

environments: 327680 replaced in x 32..63, y 0..319, z -32..-1
    327680  Unknown -> Fog\\u001b  (x 32..63, y 0..319, z -32..-1)

biomes: 1024 replaced in x 32..63, z -32..-1
      1024  Land -> Moor  (x 32..63, z -32..-1)

tints: 1024 replaced in x 32..63, z -32..-1
      1024  #ff0000 -> #123456  (x 32..63, z -32..-1)

most changed:
    331776  chunk 1,-1
""")

    def test_ids_letter_case_and_turned_air_do_not_count(self):
        self.version("old", row("Oak", "Elm", "Empty"))
        self.version("new", prefab({(0, -100, 0): "Aaa", (0, 0, 0): "OAK", (1, 0, 0): "Elm",
                                    (2, 0, 0): {"name": "Empty", "rotation": 1}}))
        self.assertTrue(self.diff(*PACKS, "--area=-1,0,1,1", "--expect-same")["same"])

    def test_a_difference_fails_only_on_request(self):
        self.version("old")
        self.version("new", height=9)
        words = ("diff", "Main", "Main", "--pack=old", "--pack-b=new", "--area=0,0,1,1", *QUICK)
        result = self.wgc(*words, "--expect-same", status=1)
        self.assertIn("1024 removed", result.stdout)
        self.assertEqual(self.wgc(*words).stdout, result.stdout)
        self.assertIn("B is required", self.refused("diff", "Main", status=2))
        self.assertIn("gone.json", self.refused("diff", "Main", "gone.json", "--pack-a=old", *QUICK))

    def test_a_folder_gives_its_seed_and_its_chunks(self):
        self.wgc("generate", HILLS, *QUICK, "--seed=5", "--seed-override=x", "--radius=1", "-o", "disc")
        for sides in [("disc", HILLS), (HILLS, "disc")]:
            result = self.diff(*sides)
            self.assertEqual((result["same"], result["compared"]), (True, 5))
        self.assertIn("not the seed given", self.refused("diff", "disc", HILLS, "--seed=6"))

    def test_two_folders_with_other_chunks_differ(self):
        source = self.version("old")
        self.wgc("generate", source, *QUICK, "--area=-2,0,3,1", "-o", "a")
        self.wgc("generate", source, *QUICK, "--area=0,0,2,1", "-o", "b")
        self.assertEqual(self.wgc("diff", "a", "b", "--expect-same", status=1).stdout,
                         "chunks: 1 compared, 0 changed, 2 only in A, 1 only in B\n")

    def test_the_contents_of_chests_count_but_cannot_be_exported(self):
        steps = json.loads(self.wgc("populate", "--print-steps").stdout)["Steps"]
        caves = node("Sum", node("SimplexNoise3D", ScaleXZ=14, ScaleY=9), node("Constant", Value=-0.6))
        for name, attempts in [("a.yaml", 0), ("b.yaml", 200)]:
            population = {"Steps": [steps[2] | {"Attempts": attempts}]}
            self.write(name, {"ChunkGeneration": {"Caves": caves, "Population": population}})
        layers = self.diff("a.yaml", "b.yaml", "--area=0,0,1,1")["layers"]
        count = sum(each["count"] for each in layers["blocks"]["changes"] if each["to"] in ("chest", "spawner"))
        self.assertEqual(layers["contents"]["kinds"], {"added": count})
        message = self.wgc("export", "b.yaml", *QUICK, "--box=0,0,0,32,128,32", "-o", "x.json").stderr
        self.assertIn(f"; {count} lost", message)

    def test_threads_do_not_show(self):
        words = (HILLS, self.version("new"), "--area=0,0,2,2")
        self.assertEqual(self.diff(*words, "--threads=1"), self.diff(*words, "--threads=4"))
