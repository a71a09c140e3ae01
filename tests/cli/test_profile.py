"""wgc profile: to whom it gives the time. Never how much: only that a very costly part is listed, and as what."""

import json

from support import ROOT, Case, below, biome, node, world

COSTLY = node("CellNoise3D", Octaves=40, Seed="costly")


def tables(report):
    """Each table's rows, by its heading."""
    found = {}
    for table in report.split("\n\n")[1:]:
        head, *rows = (line.split(None, 2) for line in table.splitlines())
        found[head[2]] = rows
    return found


def props(reach, runtime, positions=None):
    column = node("Column", ColumnBlocks=[{"Y": 0, "Material": {"Solid": "Wood"}}],
                  Directionality=node("Static", Pattern=node("BlockType", Material={"Solid": "Empty"})),
                  Scanner=node("Area", ScanRange=reach, ResultCap=1, ChildScanner=node("Origin")))
    mesh = node("Mesh2D", PointsY=70, PointGenerator=node("Mesh", ScaleX=2, ScaleY=2, ScaleZ=2))
    return {"Runtime": runtime, "Positions": positions(mesh) if positions else mesh,
            "Assignments": node("Constant", Prop=column)}


class Profile(Case):
    def profile(self, content, *words):
        self.lines = json.dumps(content, indent=1).splitlines()
        self.write("w.json", "\n".join(self.lines))
        return tables(self.wgc("profile", "w.json", "--area=0,0,2,2", "--dialect=2026.02", *words).stdout)

    def row(self, rows, start):
        (found,) = [row for row in rows if row[2].startswith(start)]
        return found

    def line_of(self, row):
        return int(row[2].split(":")[-2])

    def type_at(self, row):
        """A node begins at its brace, and its Type is on the next line."""
        return self.lines[self.line_of(row)].strip()

    def test_a_costly_noise_is_named_with_its_line_and_biome(self):
        density = node("Sum", node("SimplexNoise2D", Scale=50), COSTLY)
        ranges = [{"Min": -1, "Max": 1, "Biome": biome(density)}]
        report = self.profile(world(biome(below(60)), Biomes=ranges, Density=node("Constant", Value=0)))
        self.assertIn("density", [row[2] for row in report["stage"]])
        self.assertEqual([row[2] for row in report["biome"] if row[2].startswith("*")], ["*w_Biomes_0_Biome"])
        self.assertEqual(self.type_at(self.row(report["node"], "CellNoise3D")), '"Type": "CellNoise3D",')
        self.assertAlmostEqual(sum(float(row[1].rstrip("%")) for row in report["stage"]), 100, delta=0.6)

    def test_props_keep_their_places_when_others_are_optimised_away(self):
        def filtered(mesh):
            noise = {**COSTLY, "Octaves": 250}
            return node("FieldFunction", FieldFunction=noise, Positions=mesh, Delimiters=[{"Min": 0.1, "Max": 0.1001}])

        idle = {"Runtime": 3, "Positions": node("List"), "Assignments": node("Constant")}
        fields = [idle, props(0, 3, filtered)]
        report = self.profile(world(biome(below(60), Props=fields)))
        self.assertIn("props, runtime 3", [row[2] for row in report["stage"]])
        starts = [number for number, line in enumerate(self.lines) if '"Runtime"' in line]
        self.assertEqual(self.line_of(report["entry of Props, with its nodes"][0]), starts[1])
        self.assertEqual(self.type_at(self.row(report["node"], "CellNoise3D")), '"Type": "CellNoise3D",')

    def test_the_prop_that_sets_each_margin(self):
        fields = [props(1, 0), props(9, 0), props(2, 0), props(4, 5)]
        rows = self.profile(world(biome(below(60), Props=fields)))["the prop that reaches furthest"]
        columns = [number for number, line in enumerate(self.lines) if '"Column"' in line]
        self.assertEqual([(row[0], self.line_of(row)) for row in rows], [("0", columns[1]), ("5", columns[3])])
        self.assertEqual(int(rows[0][1]) - int(rows[1][1]), 2 * (9 - 4), "a scan counts to read and to write")

    def test_a_classic_world_and_few_rows(self):
        report = tables(self.wgc("profile", ROOT / "examples/classic/beta.yaml", "--area=0,0,3,3", "--rows=1").stdout)
        self.assertIn("population", [row[2] for row in report["stage"]])
        self.assertEqual(len(report["node"]), 2)
        self.assertRegex(report["node"][1][2], r"^\(\d+ more\)$")

    def test_what_cannot_be_profiled(self):
        self.write("w.json", world(biome(below(60))))
        self.assertIn("leaves the world", self.refused("profile", "w.json", f"--area={2**23},0,1,1"))
        self.assertIn("source", self.refused("profile", "world.so"))
        self.assertIn("no terrain", self.refused("profile", ROOT / "examples/masks/Server/World/Skerries/World.json"))
