"""What wgc check says about densities, curves and the context that they are given."""

from check_support import EDGE, GROUND, NOISE, NOISE_3D, ONE, CheckCase, as_materials, as_terrain, mesh
from prop_support import listed, solid, span, xyz
from support import biome, node, world

Y = node("YValue")
WALL = node("CellWallDistance")
TERRAIN = node("Terrain")
CURVE = node("Constant", Value=1)
DOWN, UP = xyz((0, -1, 0)), xyz((0, 1, 0))


def cells(result, positions=mesh(), **keys):
    return node("PositionsCellNoise", Positions=positions, MaxDistance=10, ReturnType=result, **keys)


def in_cells(density, choice=ONE, positions=mesh()):
    return cells(node("Density", ChoiceDensity=choice, Delimiters=[{"From": -2, "To": 2, "Density": density}]),
                 positions)


def chosen_by(*ranges):
    return cells(node("Density", ChoiceDensity=Y, Delimiters=[{"From": a, "To": b} for a, b in ranges]))


def curved(curve):
    return node("CurveMapper", Y, Curve=curve)


def angle(provider):
    return node("Angle", Vector=UP, VectorProvider=provider)


def piped(*stages):
    return node("Pipeline", NOISE, Pipeline=stages)


def switch(*states):
    return node("Switch", SwitchCases=[{"CaseState": state, "Density": ONE} for state in states])


def multi_mix(*keys):
    return node("MultiMix", ONE, NOISE, Y, Keys=[{"Value": value, "DensityIndex": index} for value, index in keys])


def crowding(name, **keys):
    return node(name, Y, Positions=mesh(), MaxDistance=30, **keys), node(name, Y, Positions=mesh(), MaxDistance=15,
                                                                         **keys)


class Densities(CheckCase):
    def test_inputs_and_keys(self):
        self.check_rows(as_terrain, [
            ("unread-input", "only its first", node("Abs", Y, ONE), node("Abs", Y, node("Constant", Skip=True))),
            ("unread-input", "no Inputs", node("Constant", Y), ONE),
            ("unread-input", "only its second", node("SmoothClamp", Y, ONE), piped(node("SmoothClamp"))),
            ("unread-input", "this stage", piped(node("Abs", Y)), piped(node("Abs"))),
            ("too-few-inputs", "a second input", node("SmoothClamp", Y), piped(node("SmoothClamp"))),
            ("too-few-inputs", "an input", node("Abs"), node("Sum", piped(node("Imported", Name="A")), ONE)),
            ("too-few-inputs", "exactly three", node("Mix", Y, ONE), node("Mix", Y, ONE, NOISE)),
            ("unread-key", "2D", node("GradientWarp", Y, **{"2D": True}), node("GradientWarp", Y, **{"2D": False})),
            ("unread-key", "PositionsMinY", node("PositionsPinch", Y, PositionsMinY=-1),
             node("PositionsPinch", Y, PositionsMinY=-1, HorizontalPinch=True)),
            ("ignored-skip", "ignores Skip", node("Cache", Y, Skip=True), node("Abs", Y, Skip=True)),
            ("quirk", "Switch", node("SwitchState", Y), node("SwitchState", Y, Skip=True)),
        ])

    def test_choices(self):
        self.check_rows(as_terrain, [
            ("never-chosen", "Default", switch("Default", "Other"), switch("Default")),
            ("never-chosen", "same Value", multi_mix((0, 0), (0, 1)), multi_mix((0, 0), (1, 1))),
            ("never-chosen", "DensityIndex", multi_mix((0, 0), (1, 2)), multi_mix((0, 0), (1, 1))),
            ("never-chosen", "empty", chosen_by((1, 1)), chosen_by((0, 9), (1, 2))),
            ("unordered", "overlaps", chosen_by((0, 9), (1, 2)), chosen_by((1, 2), (0, 1), (2, 3))),
        ])

    def test_formulas(self):
        plane = node("Plane", Curve=CURVE)
        two_sided = node("Plane", Curve=node("Manual", Points=[{"In": -1, "Out": 1}]))
        self.check_rows(as_terrain, [
            ("signed-power", "Abs", node("Pow", NOISE, Exponent=2), node("Pow", node("Abs", NOISE), Exponent=2)),
            ("signed-power", "even", node("Pow", NOISE, Exponent=4), node("Pow", NOISE, Exponent=3)),
            ("signed-plane", "normal", node("Plane", PlaneNormal=DOWN), plane),
            ("signed-plane", "lower side", node("Slider", plane, SlideY=9), node("Slider", two_sided, SlideY=9)),
            ("not-a-number", "NewYAxis", node("Rotator", Y, NewYAxis=DOWN),
             node("Rotator", Y, NewYAxis=xyz((1, -1, 0)))),
            ("not-a-number", "WarpVector", node("VectorWarp", Y, ONE), node("VectorWarp", Y, ONE, WarpVector=UP)),
            ("warp-probe", "y = z", node("GradientWarp", Y, NOISE_3D),
             node("GradientWarp", Y, node("YOverride", NOISE_3D))),
            ("unsigned-slope", "slanted", node("Gradient", Y, Axis=xyz((1, 1, 0))), node("Gradient", Y)),
            ("curve-max", "minimum", curved(node("Max", Curves=[CURVE, CURVE])), curved(node("Max", Curves=[CURVE]))),
            ("curve-clamp", "half slope", curved(node("SmoothClamp", Range=1)), curved(node("SmoothClamp"))),
            ("unnamed-export", "zero", angle(node("Exported")), angle(node("Exported", ExportAs="V"))),
        ])

    def test_stages(self):
        self.check_rows(as_terrain, [
            ("lost-stage", "skipped", piped(node("Abs", Skip=True)), piped(node("Abs"))),
            ("lost-stage", "takes no input", piped(ONE), node("Pipeline", Pipeline=[ONE, node("Abs")])),
            ("lost-stage", "2D noise", piped(NOISE), piped(node("Sum"))),
            ("lost-stage", "no shape", piped(node("Cuboid")), piped(node("Rotator"))),
            ("lost-stage", "input of its own", piped(node("YOverride")), piped(node("YOverride", ONE))),
            ("lost-stage", "Mix", piped(node("Mix")), node("Pipeline", Y, Y, Y, Pipeline=[node("Mix", ONE, ONE, ONE)])),
        ])

    def test_cells(self):
        distance, anchored = node("Distance"), node("Anchor", Y)
        lifted = node("BaseHeight", BedName="Base", Positions=mesh())
        spatial = node("Mesh3D", PointGenerator=node("Mesh"))
        self.check_rows(as_terrain, [
            ("manhattan-root", "square root", cells(distance, DistanceFunction=node("Manhattan")),
             cells(distance, DistanceFunction=node("Euclidean"))),
            ("wall-distance", "second nearest", in_cells(WALL), in_cells(anchored)),
            ("choice-splits-cell", "each block", in_cells(Y, NOISE),
             in_cells(Y, cells(node("CellValue", Density=NOISE)))),
            ("crowded-points", "no pinch", *crowding("PositionsPinch")),
            ("crowded-points", "grows", *crowding("PositionsPinch", HorizontalPinch=True)),
            ("crowded-points", "NormalizeDistance", *crowding("PositionsTwist")),
            ("lost-points", "in reach", cells(distance, lifted),
             cells(distance, {**lifted, "Positions": listed((0, 0, 0))})),
            ("stale-cache", "whole cell", cells(node("CellValue", Density=EDGE)), cells(node("CellValue", Density=Y))),
            ("stale-cache", "another column", node("Gradient", node("Cache", EDGE)),
             node("Cache", node("Gradient", EDGE))),
            ("stale-cache", "another cell", in_cells(node("XOverride", node("Cache", anchored))),
             in_cells(node("Cache", anchored))),
            ("stale-cache", "anchor", in_cells(node("YSampled", anchored), positions=spatial),
             in_cells(node("YSampled", anchored))),
        ])

    def test_contexts(self):
        def painted(key, density):
            return world({**GROUND, key: node("DensityDelimited", Density=density, Delimiters=[{"Range": span(0, 1)}])})

        def field_of(density):
            return as_materials(node("FieldFunction", FieldFunction=density))

        def layer_of(density):
            return as_materials(node("SpaceAndDepth",
                                     Layers=[node("NoiseThickness", ThicknessFunctionXZ=density, Material=solid("A"))]))

        def slope_of(density):
            return as_terrain(angle(node("DensityGradient", Density=density)))

        self.check_rows(lambda whole: whole, [
            ("no-context", "is always huge", world(GROUND, Density=EDGE), world(biome(EDGE))),
            ("no-context", "Terrain", world(biome(TERRAIN)), field_of(TERRAIN)),
            ("no-context", "CellWallDistance", field_of(WALL), field_of(in_cells(WALL))),
            ("no-context", "ThicknessFunctionXZ", layer_of(TERRAIN), layer_of(EDGE)),
            ("no-context", "is always 0", painted("TintProvider", EDGE), painted("TintProvider", NOISE)),
            ("no-context", "huge", painted("EnvironmentProvider", EDGE), painted("EnvironmentProvider", NOISE)),
            ("no-context", "DistanceToBiomeEdge", slope_of(EDGE), slope_of(Y)),
            ("no-context", "anchor", slope_of(node("Anchor", Y)), slope_of(Y)),
            ("far-terrain", "8 columns", field_of(node("Slider", TERRAIN, SlideX=9)),
             field_of(node("Slider", TERRAIN, SlideX=8))),
            ("never-chosen", "never below 2", painted("TintProvider", node("Constant", Value=2)),
             painted("TintProvider", Y)),
            ("never-chosen", "never below 1", painted("EnvironmentProvider", ONE), painted("EnvironmentProvider", Y)),
        ])
