"""What wgc check says about positions, props and their searches."""

from check_support import EDGE, NOISE, ONE, CheckCase, as_fields, as_prop, mesh
from prop_support import (ALWAYS, BASELINE, HERE, LATER, ORIGIN, WORLD, block_set, bounds, facing, field, is_block,
                          listed, mark, new_prefab, old_mark, old_prefab, prefab, rotation, solid, span, spawner, xyz)
from support import node

MARK = old_mark()
POINT = listed(HERE)
GRID = node("SquareGrid2d")
CUBE = bounds((0, 0, 0), (32, 64, 32))
COLUMN = node("ColumnLinear", MaxY=99)
NEAR_COLUMN = node("ColumnLinear", RelativeToPosition=True)
LINE = node("Linear", Range=span(0, 3))
AREA = node("Area", ScanRange=2)
SIDEWAYS = is_block("Rock", (1, 0, 0))
BAND = node("SimpleHorizontal", TopY=9, Material=solid("A"))


def over(kind, positions, **keys):
    return node(kind, Positions=positions, **keys)


def as_positions(positions):
    return as_fields(field(MARK, positions))


def as_assignments(assignments):
    return as_fields({"Positions": POINT, "Assignments": assignments})


def as_pattern(pattern):
    return as_prop(old_mark(pattern=pattern))


def as_scanner(scanner):
    return as_prop(old_mark(Scanner=scanner))


def blob(**keys):
    return node("Density", **{"Range": xyz((1, 1, 1)), "Pattern": ALWAYS, **keys})


def cluster(*props, reach=2):
    return node("Cluster", Range=reach, Pattern=ALWAYS, WeightedProps=[{"ColumnProp": each} for each in props])


def picked(*props, **keys):
    return node("Weighted", Entries=[{"Prop": each} for each in props], **keys)


def tipped(prop, **turn):
    return node("StaticRotator", Prop=prop, Rotation=rotation(**turn))


def by_field(density, *ends):
    return {"FieldFunction": density, "Delimiters": [{"Min": low, "Max": high} for low, high in ends]}


class Props(CheckCase):
    def test_positions(self):
        lifted = over("BaseHeight", mesh(), BedName="Base")
        by_chance = over("Occurrence", POINT, Seed="A")
        self.check_rows(as_positions, [
            ("unread-key", "MinYRead", {**lifted, "MinYRead": 5}, {**lifted, "MinYRead": -1}),
            ("lost-points", "below y = 0", {**lifted, "Positions": mesh(PointsY=-1)}, lifted),
            ("lost-points", "section", over("Cache", lifted), {**lifted, "Positions": over("Cache", mesh())}),
            ("repeated-points", "section", over("Cache", POINT), over("Cache", mesh())),
            ("unclipped-list", "clip", over("Bound", listed((40, 1, 1)), Bounds=CUBE),
             over("Bound", POINT, Bounds=CUBE)),
            ("quirk", "Anchor", over("Anchor", POINT), POINT),
            ("shared-seed", "same Seed", over("Occurrence", by_chance, Seed="A"),
             over("Occurrence", by_chance, Seed="B")),
            ("no-context", "huge", over("Occurrence", POINT, FieldFunction=EDGE), by_chance),
            ("never-chosen", "never above", over("FieldFunction", POINT, **by_field(NOISE, (2, 3))),
             over("FieldFunction", POINT, **by_field(NOISE, (0, 3), (0, 1)))),
        ])

    def test_later_positions(self):
        bound = over("Bound", GRID, Bounds=CUBE)
        anchored = node("Anchor", node("XValue"))
        self.check_rows(as_positions, [
            ("unread-key", "OffsetX", over("Offset", GRID, OffsetX=1, Offset={}), over("Offset", GRID, OffsetX=1)),
            ("lost-points", "one point", over("Cache", GRID), over("Cache", mesh())),
            ("lost-points", "negative", over("Scaler", GRID, Scale=xyz((-2, 1, 2))),
             over("Scaler", GRID, Scale=xyz((2, 1, 2)))),
            ("leaking-bound", "last", over("Union", [bound, GRID]), over("Union", [GRID, bound])),
            ("drifting-list", "every search", over("Offset", POINT, OffsetX=1), over("Offset", GRID, OffsetX=1)),
            ("unmoved-points", "not scaled", over("Scaler", over("Occurrence", GRID, FieldFunction=anchored)),
             over("Occurrence", over("Scaler", GRID), FieldFunction=anchored)),
            ("unmoved-points", "world coordinates", node("Clusters", Cluster=POINT),
             node("Clusters", Distributor=POINT, Cluster=GRID)),
            ("unmoved-points", "Anchor", over("Anchor", GRID), GRID),
        ], LATER)

    def test_fields_and_assignments(self):
        def by_chance(seed, inner):
            return node("Weighted", Seed=seed, WeightedAssignments=[{"Assignments": inner}])

        def sandwich(*ends):
            return node("Sandwich", Delimiters=[{"MinY": low, "MaxY": high} for low, high in ends])

        def assigned(inner):
            return {"PropDistribution": node("Assigned", PropDistribution=inner)}

        inner = by_chance("A", node("Constant"))
        by_edge = node("FieldFunction", FieldFunction=EDGE)
        self.check_rows(as_assignments, [
            ("shared-seed", "same Seed", by_chance("A", inner), by_chance("B", inner)),
            ("never-chosen", "earlier", sandwich((0, 9), (1, 2)), sandwich((1, 2), (0, 9))),
            ("never-chosen", "never below", node("FieldFunction", **by_field(ONE, (0, 1))),
             node("FieldFunction", **by_field(ONE, (1, 2)))),
            ("no-context", "Terrain", node("FieldFunction", FieldFunction=node("Terrain")), by_edge),
        ])
        self.check_rows(as_assignments, [("no-context", "huge", by_edge, node("FieldFunction"))], LATER)
        self.check_rows(lambda fields: as_fields(*fields), [
            ("unordered", "same points", [field(MARK), field(MARK)], [field(MARK), field(MARK, Runtime=1)]),
            ("unread-key", "Positions", [field(MARK, PropDistribution=node("Union"))], [field(MARK)]),
            ("dropped-props", "Union", [assigned(over("Constant", GRID, Prop=MARK))],
             [assigned(over("Positions", GRID))]),
        ], LATER)

    def test_props(self):
        union = node("Union", Props=[MARK])
        below = node("SpaceAndDepth", Condition=node("GreaterThanCondition", ContextToCheck="SPACE_BELOW_CEILING"))
        shared = blob(Density=node("Exported", NOISE, ExportAs="A", SingleInstance=True))
        self.check_rows(as_prop, [
            ("never-chosen", "Union", node("Queue", Queue=[union, MARK]), node("Queue", Queue=[MARK, union])),
            ("places-nothing", "Pattern", node("Box"), node("Box", Pattern=ALWAYS)),
            ("places-nothing", "no place", node("PondFiller"), node("PondFiller", Pattern=ALWAYS)),
            ("places-nothing", "Cluster", cluster(MARK, reach=0), cluster(MARK)),
            ("places-nothing", "component", blob(Range=xyz((1, 0, 1))), blob()),
            ("cluster-drops", "one column", cluster(MARK, blob()), cluster(MARK, {**MARK, "Skip": True})),
            ("material-at-anchor", "place", blob(Material=BAND), blob(Material=node("Solidity"))),
            ("space-wraps", "negative", blob(Material=below), blob(Material=node("SpaceAndDepth"))),
            ("no-context", "huge", blob(Density=EDGE), blob(Density=NOISE)),
            ("mask-source", "Source", blob(PlacementMask={"Advanced": [{"Source": block_set("A")}]}),
             blob(PlacementMask={"DontPlace": block_set("A")})),
            ("unread-key", "DontPlace", old_mark(BlockMask={"Import": "M", "DontPlace": {}}),
             old_mark(BlockMask={"DontPlace": {}})),
            ("offset-below-world", "y = 0", node("Offset", Offset={"Y": -1}, Prop=old_mark(Scanner=COLUMN)),
             node("Offset", Offset={"Y": -1}, Prop=MARK)),
            ("shared-seed", "never occur", picked(picked(MARK, MARK), MARK),
             picked(picked(MARK, MARK), MARK, Seed="A")),
            ("shared-instance", "built first", picked(shared, Seed="A"), picked(blob(Density=NOISE), Seed="A")),
            ("swapped-direction", "E and W", old_mark(Directionality=node("Pattern", InitialDirection="E")),
             old_mark(Directionality=node("Pattern", InitialDirection="S"))),
        ])

    def test_later_props(self):
        def selector(density, low):
            return node("DensitySelector", Density=density, Delimiters=[{"Range": span(low, 9)}])

        def located(scanner, kind="Locator"):
            return node(kind, Scanner=scanner, Pattern=ALWAYS)

        log = node("Manual", Blocks=[{"Material": {"Solid": "Log", "SolidRotation": rotation(1)}}])
        spun = node("RandomRotator", HorizontalRotations=True, Prop=picked(MARK, MARK))
        self.check_rows(as_prop, [
            ("queue-runs-all", "all of its props", node("Queue", Props=[MARK, MARK]), node("Queue", Props=[MARK])),
            ("queue-runs-all", "scanners", located(node("Queue", Scanners=[LINE, LINE]), "Orienter"),
             located(node("Queue", Scanners=[LINE, LINE]))),
            ("cuboid-depth", "lowest row", node("Cuboid", Material=node("UpwardDepth")),
             node("Cuboid", Material=node("DownwardDepth"))),
            ("tipped-column", "RelativeToPosition", tipped(old_mark(Scanner=COLUMN), pitch=2),
             tipped(old_mark(Scanner=NEAR_COLUMN), pitch=2)),
            ("added-angles", "wrong way", tipped(log, pitch=1), tipped(mark(), pitch=1)),
            ("shared-seed", "Seed", spun, {**spun, "Seed": "A"}),
            ("never-chosen", "never above", selector(NOISE, 2), selector(NOISE, 0)),
            ("no-context", "Terrain", selector(node("Terrain"), 0), selector(EDGE, 0)),
            ("unread-key", "Rotations", {**spun, "Rotations": [{}]}, spun),
            ("unread-key", "Range", blob(Bounds=CUBE), node("Density", Bounds=CUBE)),
            ("unread-key", "BoundingMin", node("PondFiller", Bounds=CUBE, Pattern=ALWAYS),
             node("PondFiller", Bounds=CUBE)),
            ("wrong-scanner", "use ColumnLinear", old_mark(Scanner=LINE), old_mark(Scanner=COLUMN)),
            ("wrong-scanner", "Area", old_mark(Scanner={**AREA, "ChildScanner": LINE}), old_mark(Scanner=AREA)),
            ("wrong-scanner", "ColumnRandom", old_prefab(MoldingScanner=LINE), old_prefab(MoldingScanner=COLUMN)),
            ("wrong-scanner", "use Linear", located(NEAR_COLUMN), located(LINE)),
            ("wrong-scanner", "Radial", located({**LINE, "Scanner": NEAR_COLUMN}),
             located({**LINE, "Scanner": ORIGIN})),
            ("wrong-scanner", "Queue", located(node("Queue", Scanners=[NEAR_COLUMN])),
             located(node("Queue", Scanners=[LINE]))),
            ("radial-wraps", "127", located(node("Radial", Bounds=bounds((0, 0, 0), (1, 129, 1)))),
             located(node("Radial", Bounds=bounds((0, 0, 0), (1, 128, 1))))),
            ("tile-seams", "Area", old_mark(Scanner=AREA), blob(Scanner=AREA)),
            ("tile-seams", "pond", node("PondFiller", Pattern=ALWAYS), node("PondFiller", Bounds=CUBE)),
        ], LATER)

    def test_patterns(self):
        def wall(*sides):
            return node("Wall", Directions=sides, RequireAllDirections=True)

        self.check_rows(as_pattern, [
            ("first-direction", "only the first", wall("N", "S"), wall("N")),
            ("surface-side", "side", node("Surface", Facings=["N"]), node("Surface", Facings=["N", "S", "U"])),
            ("gap-pattern", "itself", node("Gap", GapPattern=is_block("Empty"), AnchorPattern=is_block("Rock")),
             node("Gap", GapPattern=ALWAYS, AnchorPattern=ALWAYS)),
            ("tile-seams", "SubPattern", node("Cuboid", SubPattern=SIDEWAYS),
             node("Cuboid", SubPattern=is_block("Rock", (0, 1, 0)))),
            ("never-chosen", "empty", node("FieldFunction", **by_field(NOISE, (0, 0))),
             node("FieldFunction", **by_field(NOISE, (0, 1)))),
            ("no-context", "huge", node("FieldFunction", FieldFunction=EDGE),
             node("FieldFunction", FieldFunction=NOISE)),
        ])
        self.check_rows(as_pattern, [("tile-seams", "wall", wall("N"), SIDEWAYS)], LATER)

    def test_scanners(self):
        darts = node("ColumnRandom", BaseHeightName="Base")
        picks = {**darts, "Strategy": "PICK_VALID"}
        self.check_rows(as_scanner, [
            ("unread-key", "DART_THROW", darts, picks),
            ("result-cap", "acts as 1", {**COLUMN, "ResultCap": 0}, COLUMN),
            ("result-cap", "twice", {**picks, "ResultCap": 2}, picks),
            ("tile-seams", "within an Area", {**AREA, "ChildScanner": AREA}, {**AREA, "ChildScanner": COLUMN}),
        ])
        self.check_rows(as_scanner, [
            ("result-cap", "finds nothing", picks, darts),
            ("result-cap", "together", {**AREA, "ResultCap": 9, "ChildScanner": {**COLUMN, "ResultCap": 2}},
             {**AREA, "ResultCap": 9, "ChildScanner": COLUMN}),
        ], LATER)

    def test_prefabs(self):
        self.write_prefab("Plain/A.json", prefab({(0, 0, 0): "A"}))
        self.write_prefab("Wide/A.json", prefab({(-2, 0, -2): "A", (2, 0, 2): "A"}))
        self.write_prefab("Chance.json", prefab({(0, 0, 0): "50%A"}))
        self.write_prefab("East.json", prefab({(5, 0, 0): spawner("Wide")}))
        self.write_prefab("West.json", prefab({(-5, 0, 0): spawner("Wide")}))
        self.check_rows(as_prop, [
            ("child-prefabs", "whichever", old_prefab("East.json", "Plain"), old_prefab("East.json")),
            ("tile-seams", "signed offset", old_prefab("West.json"), old_prefab("East.json")),
            ("tile-seams", "spawner", old_prefab("East.json", MoldingDirection="DOWN"),
             old_prefab("Wide", MoldingDirection="DOWN")),
            ("tile-seams", "looks sideways", old_prefab("Wide", MoldingDirection="UP", MoldingPattern=SIDEWAYS),
             old_prefab("Wide", MoldingPattern=SIDEWAYS)),
            ("molding-rim", "last row", old_prefab("Wide", MoldingDirection="DOWN"), old_prefab("Wide")),
            ("unread-key", "UP and DOWN", old_prefab("Wide", MoldingDirection="EAST"),
             old_prefab("Wide", MoldingDirection="UP")),
            ("block-chances", "column", old_prefab("Chance.json"), old_prefab("Plain")),
        ], BASELINE)
        self.check_rows(as_prop, [
            ("child-prefabs", "only if", new_prefab("East.json"), new_prefab("Plain")),
            ("unread-key", "Directionality", new_prefab("Plain", Directionality=facing()), old_prefab("Plain")),
        ], LATER)

    def test_a_column_on_its_side_is_named_as_the_cause(self):
        source = self.write_world(field(tipped(old_mark(Scanner=COLUMN), pitch=1)))
        self.assertRegex(self.refused("check", source), "error: a Pitch or Roll .* RelativeToPosition")

    def test_a_linked_prefab_draws_one_warning(self):
        real = self.folder / self.write_prefab("Real.json", prefab({(0, 0, 0): "A"}))
        (real.parent / "Link.json").symlink_to(real)
        self.write_world(field(old_prefab("Link.json")))
        self.assertEqual([each["code"] for each in self.report(WORLD)], ["link"])
