"""What wgc check says about world structures, materials, exports and whole files."""

import shutil

from check_support import EDGE, GROUND, NOISE, NOISE_3D, ONE, CheckCase, as_materials, as_terrain
from prop_support import LATER, WORLD, field, listed, old_mark, rotation, solid
from support import GENERATOR, biome, node, world

ROCK = solid("Rock")


def ranges(*ends, density=NOISE):
    return world(GROUND, Density=density, Biomes=[{"Biome": GROUND, "Min": low, "Max": high} for low, high in ends])


def constants(*groups):
    return world(GROUND,
                 Framework=[node("DecimalConstants", Entries=[{"Name": name} for name in group]) for group in groups])


def delimited(*ends, kind="FieldFunction", **keys):
    return node(kind, Delimiters=[{"From": low, "To": high, "Material": ROCK} for low, high in ends], **keys)


def by_noise(*ends):
    return delimited(*ends, FieldFunction=NOISE)


def layered(*layers, **keys):
    return node("SpaceAndDepth", Layers=[{"Material": ROCK, **layer} for layer in layers], **keys)


def thick(blocks):
    return node("ConstantThickness", Thickness=blocks)


def noisy(density):
    return node("NoiseThickness", ThicknessFunctionXZ=density)


def weighted(seed, inner=ROCK):
    return node("Weighted", Seed=seed, WeightedMaterials=[{"Material": inner}, {"Material": ROCK}])


def band(**keys):
    return node("SimpleHorizontal", Material=ROCK, **keys)


class Worlds(CheckCase):
    def test_structures(self):
        points = [node("Positions", Entries=[{"Name": "P", "Positions": listed((0, 0, 0))}])]
        overhangs = layered(Condition=node("GreaterThanCondition", ContextToCheck="SPACE_BELOW_CEILING"))
        self.check_rows(lambda whole: whole, [
            ("never-chosen", "earlier ones", ranges((-1, 0), (0, 1), (-0.5, 0.5)),
             ranges((-1, 0), (0.1, 1), (-0.5, 0.5))),
            ("never-chosen", "take all", ranges((-1.5, 1.5), (0, 9)),
             ranges((-1.5, 1.5), (0, 9), density=node("XValue"))),
            ("never-chosen", "never above", ranges((1.5, 2)), ranges((1, 1), density=ONE)),
            ("never-chosen", "no Biome", world(GROUND, Biomes=[{}]), ranges((0, 1))),
            ("replaced-framework", '"A" is lost', constants("AB", "B"), constants("B", "AB")),
            ("spawn-framework", "SpawnPositions",
             world(GROUND, Framework=points, SpawnPositions=node("Framework", Name="P")),
             world(GROUND, Framework=points, SpawnPositions=node("Imported", Name="P"))),
            ("no-terrain", "nothing is solid", world(GROUND, DefaultTransitionDistance=1),
             world(GROUND, DefaultTransitionDistance=2)),
            ("edge-reach", "half", world(biome(EDGE), MaxBiomeEdgeDistance=8),
             world(biome(EDGE), MaxBiomeEdgeDistance=16)),
            ("space-wraps", "open at the bottom",
             world({**biome(node("OffsetConstant", node("YValue"), Value=-9)), "MaterialProvider": overhangs}),
             as_materials(overhangs)),
        ])

    def test_choices_of_materials(self):
        self.check_rows(as_materials, [
            ("never-chosen", "earlier ones", by_noise((-1, 0), (0, 1), (-0.5, 0.5)),
             by_noise((-0.5, 0.5), (-1, 0), (0, 1))),
            ("never-chosen", "never below", by_noise((-3, -2)), by_noise((-3, -0.9))),
            ("never-chosen", "empty", delimited((2, 1), kind="TerrainDensity"),
             delimited((1, 2), kind="TerrainDensity")),
            ("never-chosen", "Queue", node("Queue", Queue=[node("Solidity", Solid=ROCK), ROCK]),
             node("Queue", Queue=[node("Solidity", Solid=band(TopY=9)), ROCK])),
            ("never-chosen", "MaxExpectedDepth", layered(thick(16), thick(1)), layered(thick(15), thick(1))),
            ("never-chosen", "never answers", band(TopY=5, BottomY=5), band(TopY=6, BottomY=5)),
            ("never-chosen", "stripe", node("Striped", Stripes=[{"BottomY": 1}]), node("Striped", Stripes=[{}])),
        ])

    def test_materials(self):
        def thicknesses(blocks, **keys):
            return node("WeightedThickness", PossibleThicknesses=[{"Weight": 1, "Thickness": blocks}], **keys)

        def upside_down(yaw):
            return node("Constant", Material={"Solid": "A", "SolidBottomUp": True, "SolidRotation": rotation(yaw)})

        self.check_rows(as_materials, [
            ("unread-key", "SolidBottomUp", upside_down(1), upside_down(0)),
            ("unread-key", "BottomBaseHeight", band(BottomBaseHeight="Base"),
             band(BottomBaseHeight="Base", TopBaseHeight="Base")),
            ("unread-key", "Seed", layered(thicknesses(1, Seed="A")), layered(thicknesses(1, Seed=""))),
            ("absent-material", "air", node("DownwardDepth"), node("DownwardDepth", Material=ROCK)),
            ("absent-material", "Queue", node("TerrainDensity", Delimiters=[{"To": 1}]), by_noise((0, 1))),
            ("absent-material", "replaces", node("SpaceAndDepth", Layers=[thick(1)]), layered(thick(1))),
            ("space-count", "one less", node("UpwardSpace", Space=2), node("UpwardDepth", Depth=2)),
            ("space-count", "gap", layered(Condition=node("EqualsCondition", Value=2)),
             layered(Condition=node("GreaterThanCondition", Threshold=2))),
            ("negative-thickness", "air", layered(noisy(node("AmplitudeConstant", NOISE, Value=3)), thick(1)),
             layered(noisy(NOISE), thick(1))),
            ("negative-thickness", "next layer", layered(thicknesses(-1), thick(1)),
             layered(thick(1), thicknesses(-1))),
            ("negative-thickness", "0 or more", layered(node("RangeThickness", RangeMin=-1), thick(1)),
             layered(node("RangeThickness"), thick(1))),
            ("thickness-by-height", "YOverride", layered(noisy(NOISE_3D)), layered(noisy(NOISE))),
            ("shared-seed", "same Seed", weighted("A", weighted("A")), weighted("A", weighted("B"))),
        ])
        self.check_rows(as_materials, [("unseeded", "every run", weighted("A"), node("Weighted"))], LATER)

    def test_exports(self):
        def both(first, second, **keys):
            return node("Sum", node("Exported", first, ExportAs="A", **keys),
                        node("Exported", second, ExportAs="A", **keys), node("Imported", Name="A"))

        exported = {**ONE, "ExportAs": "A"}
        self.check_rows(as_terrain, [
            ("undefined-name", '"A"', node("Imported", Name="A"), node("Sum", exported, node("Imported", Name="A"))),
            ("unused-export", '"A"', exported, node("Sum", exported, node("Imported", Name="A", Skip=True))),
            ("duplicate-export", "any of them", both(ONE, NOISE), both(NOISE, NOISE)),
            ("duplicate-export", "first to be built", both(ONE, NOISE, SingleInstance=True),
             both(ONE, ONE, SingleInstance=True)),
            ("unbalanced-text", "brackets", {**ONE, "$Comment": "sad :-{"}, {**ONE, "$Comment": "{fine} [too"}),
        ])

    def write_packs(self, files):
        for pack in ["base", "pack"]:
            shutil.rmtree(self.folder / pack, ignore_errors=True)
            (self.folder / pack / GENERATOR).mkdir(parents=True)
        self.write(WORLD, world("Land"))
        for path, content in {"pack/Biomes/Land": GROUND, **files}.items():
            self.write(path.replace("/", f"/{GENERATOR}/", 1) + ".json", content)
        return WORLD

    def test_files(self):
        masked = {"pack/Biomes/Land": {"Props": [field(old_mark(BlockMask={"Import": "M"}))]}}
        user = {"pack/Biomes/Land": biome(node("Imported", Name="A")), "pack/Density/New": {**ONE, "ExportAs": "A"}}
        old = {**NOISE, "ExportAs": "A"}
        self.check_sources([
            ("duplicate-id", '"Land"', {"pack/Biomes/Old/Land": GROUND}, {"base/Biomes/Land": GROUND}),
            ("duplicate-export", '"A"', {**user, "pack/Density/Old": old}, {**user, "base/Density/Old": old}),
            ("not-inherited", "lacks MaterialProvider, Terrain", {"pack/Biomes/Child": {"Parent": "land"}},
             {"pack/Biomes/Child": {"Parent": "land", **GROUND}}),
            ("masks-folder", "MaterialMasks", {**masked, "pack/BlockMasks/M": {"ExportAs": "M"}},
             {**masked, "pack/MaterialMasks/M": {"ExportAs": "M"}}),
        ], self.write_packs, "--pack=base")
