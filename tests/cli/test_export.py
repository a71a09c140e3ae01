"""wgc export."""

import json

from dice import WORLD_SEED
from prop_support import WORLD, PropCase, box, field, moved, new_prefab, prefab, solid
from support import below, biome, node, world

QUICK = ("--backend=interp", "--dialect=2026.03")
CHEST = {"Components": {"container": {"Capacity": 18, "Wear": 5.0, "Label": 'é "x"'}}}
BLOCKS = {
    (0, 0, 0): "Stone",
    (-2, 1, 1): {"name": "Log", "rotation": 37},
    (1, 0, -2): {"name": "Chest", "support": 9, "components": CHEST},
    (1, 2, 1): "Kelp",
    (2, 2, 2): "100%Half%Off",
}
FLUIDS = [{"x": -1, "y": 0, "z": 0, "name": "Lava", "level": 3}, {"x": 1, "y": 2, "z": 1, "name": "Water", "level": 7}]
AT = (-1, 40, 31)  # the box lies in four chunks
BOX = "--box=-4,40,28,7,4,7"


def sheep(x, y, z):
    return {"Components": {"Wool": 2.0, "Transform": {"Position": {"Z": z, "X": x, "Y": y}, "Rotation": {"Yaw": 1.5}}}}


def in_any_order(entries):
    return sorted(json.dumps(entry, sort_keys=True) for entry in entries)


class Export(PropCase):
    def setUp(self):
        super().setUp()
        self.original = prefab(BLOCKS, fluids=FLUIDS, entities=[sheep(-1.25, 1.0, 2.5), sheep(3.5, 0.0, 0.5)])
        self.write_prefab("A.prefab.json", self.original)
        self.write_world(field(new_prefab("A.prefab.json"), [AT]))

    def export(self, source, *words):
        self.summary = self.wgc("export", source, *QUICK, "-o", "out.prefab.json", *words).stdout
        return json.loads(self.read("out.prefab.json"))

    def test_a_placed_prefab_comes_back(self):
        exported = self.export(WORLD, BOX)
        for key in ["blocks", "fluids", "entities"]:
            self.assertEqual(in_any_order(exported[key]), in_any_order(self.original[key]))
        self.assertEqual(self.summary, "blocks: 5, fluids: 2, entities: 2, anchor: -1,40,31\n")

    def test_the_export_placed_at_its_anchor_makes_the_same_world(self):
        self.wgc("generate", WORLD, *QUICK, "--area=-1,0,2,2", "-o", "regions")
        exported = self.export("regions", BOX, "--anchor=3,50,20")
        self.assertEqual(self.export(WORLD, BOX, "--anchor=3,50,20"), exported)
        self.write_prefab("A.prefab.json", self.read("out.prefab.json"))
        self.write_world(field(new_prefab("A.prefab.json"), [(3, 50, 20)]))
        self.assertEqual(self.wgc("diff", "regions", WORLD, *QUICK).stdout, "chunks: 4 compared, 0 changed\n")
        self.assertIn("does not hold chunk 1,0", self.refused("export", "regions", "--box=0,0,0,33,1,1", "-o", "x"))

    def test_terrain_with_its_water_round_trips(self):
        ground = node("Sum", node("SimplexNoise2D", Scale=9), below(39.5))
        water = node("SimpleHorizontal", TopY=42, BottomY=0,
                     Material=node("Constant", Material={"Fluid": "Water_Source"}))
        shore = self.write("shore.json", world(biome(ground, MaterialProvider=node(
            "Solidity", Solid=solid("Rock"), Empty=water))))
        cells = set(box((20, 30, 3), (40, 50, 7)))
        before = self.blocks_of(shore, chunks=["0,0", "1,0"])
        exported = self.export(shore, f"--seed={WORLD_SEED}", "--box=20,30,3,20,20,4", "--anchor=20,30,3")
        self.assertEqual({(fluid["name"], fluid["level"]) for fluid in exported["fluids"]}, {("Water_Source", 1)})
        self.write_prefab("A.prefab.json", self.read("out.prefab.json"))
        self.assertEqual(self.placed(field(new_prefab("A.prefab.json"), [(1, 2, 3)])),
                         {moved(cell, (-19, -28, 0)): name for cell, name in before.items() if cell in cells})

    def test_only_what_is_in_the_box(self):
        exported = self.export(WORLD, "--box=-1,40,31,3,2,3")
        self.assertEqual(exported["blocks"], [{"x": -1, "y": 0, "z": -1, "name": "Stone"}])
        self.assertEqual((exported["fluids"], exported["entities"]), ([], []))

    def test_air_on_request(self):
        names = [block["name"] for block in self.export(WORLD, BOX, "--keep-air")["blocks"]]
        self.assertEqual((len(names), names.count("Empty")), (196, 191))

    def test_boxes_that_make_no_sense(self):
        for line, expected in {
            "": "--box is required",
            "--box=1,2,3": "X,Y,Z,W,H,D",
            "--box=0,0,0,1,0,1": "at least 1",
            "--box=0,300,0,1,21,1": "0 to 319",
            "--box=2147483647,0,0,2,1,1": "the world ends",
            "--box=0,0,0,1000,320,1000": "at most 8388608 cells",
            "--box=0,0,0,1,1,1 --anchor=40000,0,0": "from its anchor",
        }.items():
            with self.subTest(line):
                self.assertIn(expected, self.refused("export", WORLD, "-o", "x", *line.split(), status=2))
        self.assertEqual(self.files(), ["pack"])
