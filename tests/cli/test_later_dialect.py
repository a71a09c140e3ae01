"""Which dialect a world gets, and the Types that neither has."""

from prop_support import (BASELINE, HERE, LATER, ORIGIN, WORLD, PropCase, field, listed, mark, new_prefab, old_mark,
                          old_prefab, solid, xyz)
from support import GENERATOR, below, biome, node, world

# It has fewer matches than its cap, so it places its block in dialect 2026.02 only.
WITNESS = field(old_mark("Witness", Scanner=node("ColumnRandom", ResultCap=2, Strategy="PICK_VALID")), [(0, 0, 0)])


def sampled(**keys):
    return node("YSampled", node("YValue"), **keys)


def with_density(density):
    return field(old_mark(), node("Occurrence", FieldFunction=density))


class Recognition(PropCase):
    def dialect_of(self, *fields, words=()):
        blocks = self.blocks_of(self.write_world(WITNESS, *fields), *words)
        return BASELINE if (0, 0, 0) in blocks else LATER

    def test_every_new_type_is_recognised_and_refused_by_the_baseline(self):
        for make, names in [
            (lambda n: {"Positions": n}, "SquareGrid2d SquareGrid3d TriangularGrid2d"),
            (lambda n: {"Positions": n}, "Scaler Jitter2d Jitter3d Clusters"),
            (field, "Manual Cuboid Locator Orienter Mask StaticRotator RandomRotator DensitySelector"),
            (lambda n: field(old_mark(Scanner=n)), "Linear Random Radial Queue"),
            (lambda n: field(old_mark(pattern=n)), "Rotator"),
        ]:
            for name in names.split():
                with self.subTest(name):
                    self.assertEqual(self.dialect_of(make(node(name))), LATER)
                    self.assertRegex(self.refused("check", WORLD, f"--dialect={BASELINE}"), f"error: .*{name}.*{LATER}")

    def test_every_new_key_is_recognised(self):
        for evidence in [
            {"PropDistribution": node("Constant")},
            field(old_mark(), node("Offset", Offset=xyz((0, 0, 0)))),
            field(old_mark(), listed((1.5, 2, 3))),
            field(node("Density", Bounds={})),
            field(node("PondFiller", Bounds={})),
            field(node("Queue", Props=[])),
            field(new_prefab()),
            with_density(sampled(Interpolate=True)),
        ]:
            with self.subTest(evidence):
                self.assertEqual(self.dialect_of(evidence), LATER)

    def test_old_files_get_the_baseline_unless_told(self):
        old = [field(old_prefab()), field(new_prefab(Scanner=ORIGIN)), with_density(sampled())]
        self.assertEqual(self.dialect_of(*old), BASELINE)
        self.assertEqual(self.dialect_of(*old, words=[f"--dialect={LATER}"]), LATER)

    def test_only_what_the_world_reaches_counts(self):
        self.write("pack/manifest.json", {"ServerVersion": "2026.03.26-89796e57b"})
        self.write(f"pack/{GENERATOR}/Assignments/New.json", node("Constant", Prop=mark(), ExportAs="New"))
        self.assertEqual(self.dialect_of(), BASELINE)
        self.assertEqual(self.dialect_of(field(mark(), Assignments=node("Imported", Name="New"))), LATER)
        self.assertEqual(self.blocks_of(WORLD), {HERE: "Mark"})
        self.assertIn("New.json, which does not load", self.refused("check", WORLD, f"--dialect={BASELINE}"))

    def test_an_error_under_a_new_key_is_not_hidden_by_the_baseline(self):
        self.write_world({"PropDistribution": node("Constnat")})
        self.assertIn('unknown prop distribution Type "Constnat"', self.refused("check", WORLD))
        told = self.wgc("check", WORLD, f"--dialect={BASELINE}").stderr
        self.assertIn(f'"PropDistribution" needs dialect {LATER}', told)

    def test_the_gap_pattern_is_gone(self):
        self.assertEqual(self.dialect_of(field(old_mark(pattern=node("Gap")))), BASELINE)
        self.assertRegex(self.refused("check", WORLD, f"--dialect={LATER}"), "error: .*Gap")

    def test_leaving_out_the_props_keeps_the_dialect(self):
        speckled = node("Weighted", SkipChance=0.5, WeightedMaterials=[{"Material": solid("A")}])
        land = {**biome(below(1), Props=[field(mark())]), "MaterialProvider": node("Solidity", Solid=speckled)}
        self.write(WORLD, world(land))
        self.assertEqual(self.blocks_of(WORLD, "--no-props") | {HERE: "Mark"}, self.blocks_of(WORLD))


class Density(PropCase):
    def test_sampling_without_interpolation_takes_the_nearer_sample(self):
        points = "".join(f"0 {y} 0\n" for y in [1, 2.9, 3, 4.9, -1.1])
        graph = self.write("g.json", sampled(SampleOffset=1, Interpolate=False))
        self.assertEqual(self.wgc("eval", graph, stdin=points).stdout.split(), ["1", "1", "5", "5", "-3"])


class RealFiles(PropCase):
    def test_editor_data_leftovers_and_graphs_are_ignored(self):
        self.write(f"pack/{GENERATOR}/Graphs/ExampleGraph.json", node("Positioned"))
        union = node("Union", Positions=[listed(HERE)], OffsetX="text")
        detached = {"$Detached": [{**mark("Lost"), "ExportAs": "Lost"}]}
        lost = field(node("Imported", Name="Lost"))
        self.assertEqual(self.placed(field(mark() | detached, union), lost), {HERE: "Mark"})
        self.assertNotIn("ExampleGraph", self.wgc("check", WORLD).stderr)

    def test_content_fields_draw_a_warning(self):
        self.assertRegex(self.wgc("check", self.write_world(ContentFields=[])).stderr, "warning: ContentFields")


class StillLater(PropCase):
    def test_they_are_refused_by_name_and_not_as_unknown(self):
        vectors = ("ScalarMultiplier Random Normalizer Adder Subtracter Multiplier Cross SetX SetY SetZ PlaneProjector "
                   "VectorProjector OpposedToGraphEdges")
        for make, names in [
            (with_density, "WhiteNoise Graph DistanceToGraphEdge"),
            (lambda n: field(node("Cuboid", Material=n)), "Transparent Graph"),
            (lambda n: field(old_mark(), n), "DirectionalJitter VectorOffset Graph"),
            (field, "Empty"),
            (lambda n: {"PropDistribution": n}, "None Anchor Graph"),
            (lambda n: with_density(node("Angle", VectorProvider=n)), vectors),
        ]:
            for name in names.split():
                with self.subTest(name):
                    message = self.refused("check", self.write_world(make(node(name))))
                    self.assertRegex(message, f'error: .*"{name}".*not yet supported')
                    self.assertNotIn("unknown", message)
