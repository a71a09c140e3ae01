"""Worlds whose biome map is a layout of placements."""

import json
from itertools import groupby

from layout_model import home_of
from layout_support import EXAMPLE, START, LayoutCase, at, card, claim, distance, land_of, several
from support import ROOT, below, biome, cells, column, node

REALM = [EXAMPLE / "Server/HytaleGenerator/WorldStructures/Realm.json", "--pack", ROOT / "assets"]


def chunk_options(blocks):
    return [f"--chunk={x // 32},{z // 32}" for x, z in blocks]


class Worlds(LayoutCase):
    def write_world(self, *regions, props=(), **keys):
        """Each region's biome has a name that ends with its number, from 0, and `_Biome`."""
        flat = [{"Name": name, "Biome": biome(below(10 + n), Props=list(props))} for n, name in enumerate(regions)]
        keys = {"Folder": "mode", "DefaultBiome": biome(below(5)), "Biomes": flat, **keys}
        return self.write("world.json", node("Placements", **keys))

    def dump(self, world, blocks, *words):
        lines = self.wgc("dump", world, "--backend=interp", *words, *chunk_options(blocks)).stdout.splitlines()
        return list(map(json.loads, lines))

    def regions_at(self, world, blocks, *words):
        chunks = self.dump(world, blocks, *words)
        names = [cells(chunk["biomes"])[x % 32 + z % 32 * 32] for chunk, (x, z) in zip(chunks, blocks)]
        return [int(name.split("_")[-2]) for name in names]

    def test_the_example_is_the_same_on_every_back_end(self):
        seed = f"--seed={2**40 + 3}"
        layout = json.loads(self.wgc("layout", EXAMPLE, "--order", EXAMPLE / "order.json", seed).stdout)
        sites = [(each["x"], each["z"]) for each in layout["instances"] if each["name"] in ("hamlet", "peak", "hearth")]
        chunks = chunk_options(sites + [(x, 0) for x in range(200, 1000, 130)])
        jit = self.wgc("dump", *REALM, seed, *chunks).stdout
        self.assertEqual(self.wgc("dump", *REALM, seed, *chunks, "--backend=interp", "-O0").stdout, jit)
        self.assertEqual(self.wgc("dump", self.compile(*REALM, "--cpu=native"), seed, *chunks).stdout, jit)
        self.assertLessEqual({"Deep", "Meadow", "Crags"},
                             {name for line in jit.splitlines() for name in json.loads(line)["biomes"]["palette"]})

    def test_instances_stand_in_their_own_biome_however_small(self):
        self.write_cards(card("start", START), *(
            card(name, distance("start", [8, 24]), biome=claim(name, 1), initial_villages=several(14))
            for name in "ab"))
        world = self.write_world("ocean", "a", "b")
        for seed in ("--seed=1", f"--seed={-2**45}"):
            blocks = [(each["x"], each["z"]) for each in self.layout(seed)["instances"][1:]]
            self.assertEqual(self.regions_at(world, blocks, seed), [1] * 14 + [2] * 14)

    def test_without_warp_the_map_is_the_layout(self):
        self.write_cards(card("isle", at(130, -200), biome=claim("heath", 5)))
        blocks = [(x, z) for x in (-65, -64, 63, 64, 319, 320, 10**6) for z in (-193, -192, -65, -64)]
        land = land_of(self.layout())
        self.assertEqual(self.regions_at(self.write_world("ocean", "heath", BorderWarp=0), blocks),
                         [int(home_of({"x": x, "z": z}) in land) for x, z in blocks])

    def test_a_straight_coast_is_bent(self):
        self.write_cards(card("isle", START, biome=claim("heath", 25)))
        rows = range(0, 128, 32)
        chunks = self.dump(self.write_world("ocean", "heath"), [(x, z) for z in rows for x in range(160, 480, 32)])
        land = [0] * 128
        for chunk in chunks:
            for n, name in enumerate(cells(chunk["biomes"])):
                land[32 * chunk["z"] + n // 32] += name.endswith("1_Biome")
        self.assertLess(max(len(list(run)) for _, run in groupby(land)), 24)

    def test_props_stand_on_instances_by_name_and_by_type(self):
        def marker(name, block):
            prop = node("Column", ColumnBlocks=[{"Y": 0, "Material": {"Solid": block}}], Scanner=node("Origin"),
                        Directionality=node("Static", Pattern=node("Constant", Value=True)))
            places = node("Places", Name=name, Y=50 + len(block))
            return {"Positions": places, "Assignments": node("Constant", Prop=prop)}

        self.write_cards(card("mill", at(3, 4), placement_type="house"), card("inn", at(9, 1), placement_type="house"))
        world = self.write_world("ocean", props=[marker("mill", "Sail"), marker("house", "Hearth")])
        blocks = self.dump(world, [(0, 0)])[0]["blocks"]
        self.assertEqual([set(column(blocks, x, z)[50:]) - {"Empty"} for x, z in [(3, 4), (9, 1), (4, 4)]],
                         [{"Sail", "Hearth"}, {"Hearth"}, set()])

    def test_errors_name_their_place(self):
        self.write_cards(card("isle", START, biome=claim("heath", 1)))
        for regions, keys, cause in [
            (["heth"], {}, 'no region named "heth"'),
            ([], {"Folder": "absent"}, "no pack has a .json file"),
            ([], {"Folder": "mode/../.."}, "leaves the pack"),
            ([], {"Order": "/order.json"}, "leaves the pack"),
            ([], {"Order": "absent.json"}, 'no pack has the file "absent.json"'),
            ([], {"Scale": 1000}, "wider than the limit"),
            ([], {"SpawnPositions": node("Places", Name="ile")}, 'no place named "ile"'),
        ]:
            self.assertRegex(self.refused("check", self.write_world(*regions, **keys)),
                             rf"world.json:1:\d+: error: .*{cause}")

    def test_a_compiled_world_says_why_it_has_no_layout(self):
        self.write_cards(card("start", START), card("far", distance("start", 9000)))
        library = self.compile(self.write_world("ocean"), "--cpu=native")
        self.assertIn('cards.json:3:1: in 16 of them, no pixel for the card "far"',
                      self.refused("dump", library, "--chunk=0,0"))
