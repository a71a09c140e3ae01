"""A biome that is given as the world."""

import json

from prop_support import listed
from support import GENERATOR, Case, below, biome, column, node, world

LAND = f"pack/{GENERATOR}/Biomes/Land.json"


def up_to(name):
    return node("Inverter", node("BaseHeight", BaseHeightName=name, Distance=True))


class LoneBiome(Case):
    def structure(self, name, lists, **constants):
        entries = [{"Name": key, "Value": value} for key, value in constants.items()]
        self.write(f"pack/{GENERATOR}/WorldStructures/{name}.json",
                   world(lists, Framework=[node("DecimalConstants", Entries=entries)]))

    def expect(self, source, height, words, *options):
        result = self.wgc("dump", source, "--backend=interp", "--chunk=0,0", *options)
        chunk = json.loads(result.stdout)
        self.assertEqual((column(chunk["blocks"]).count("Rock"), chunk["biomes"]["palette"]), (height, ["Land"]))
        self.assertRegex(result.stderr, words)

    def test_without_a_pack_it_gets_the_usual_heights(self):
        self.expect(self.write("Land.json", biome(up_to("Base"))), 100, '"Base" is 100, as is usual')

    def test_structures_that_list_it_come_first(self):
        self.write(f"pack/{GENERATOR}/Density/D.json", node("Exported", up_to("Base"), ExportAs="Ground"))
        self.write(LAND, biome(node("Imported", Name="Ground")))
        self.structure("Other", "Absent", Base=70)
        self.expect(LAND, 70, '"Base" is 70 as in .*Other.json')
        self.structure("Own", "land", Base=40, Water=1)
        self.structure("Own2", "Land", Base=40, Water=2)
        self.expect(LAND, 40, '"Base" is 40 as in .*Own.json')
        self.expect(self.write("Land.json", biome(up_to("Base"))), 40, "Own.json", "--pack=pack")

    def test_structures_that_differ_are_named(self):
        self.structure("A", "Land", Base=70)
        self.structure("B", "Land", Base=80)
        message = self.refused("check", self.write(LAND, biome(up_to("Base"))))
        self.assertRegex(message, r'(?s)error: .* differ on "Base".*A.json.* is 70.*B.json.* is 80')

    def test_named_positions_are_taken_too(self):
        spots = node("Positions", Entries=[{"Name": "Spots", "Positions": listed((0, 0, 0))}])
        self.write(f"pack/{GENERATOR}/WorldStructures/A.json", world("Land", Framework=[spots]))
        near = node("PositionsCellNoise", Positions=node("Framework", Name="Spots"), MaxDistance=20,
                    ReturnType=node("Distance"), DistanceFunction=node("Euclidean"))
        self.write(LAND, biome(node("Inverter", near)))
        alone, listed_in = (self.chunk(source, "--pack=pack", "--backend=interp") for source in (LAND, "A"))
        self.assertIn("Rock", alone["blocks"]["palette"])
        self.assertTrue(alone == listed_in)

    def test_the_named_file_wins_over_a_later_one_of_its_id(self):
        self.write(f"pack/{GENERATOR}/Biomes/old/Land.json", biome(below(9)))
        self.expect(self.write(LAND, biome(below(5))), 5, "this is a biome")

    def test_its_errors_count(self):
        self.assertIn("Land.json:1:2: error", self.refused("check", self.write(LAND, "{?")))
