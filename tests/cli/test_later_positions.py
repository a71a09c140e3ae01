"""Dialect 2026.03: position providers. A tally's window is its tile, so each box asked for is known."""

import itertools
import math
from collections import Counter

from dice import f32, point_dice
from prop_support import HERE, SCATTERED, TALLY, PropCase, bounds, box, field, listed, manual, span, xyz
from support import GENERATOR, node

EVERYWHERE = bounds((-500, -500, -500), (500, 500, 500))


def cells(points):
    return dict(Counter(tuple(map(math.floor, point)) for point in points))


def shifted(positions, offset):
    return node("Offset", Offset=xyz(offset), Positions=positions)


def scaled(positions, scale):
    return node("Scaler", Scale=xyz(scale), Positions=positions)


def row(xs):
    return [(x, 50, 4) for x in xs]


def clusters(cluster, centres, limits=EVERYWHERE):
    return node("Clusters", Distributor=listed(*centres), Cluster=cluster, ClusterBounds=limits)


class Grids(PropCase):
    def test_the_flat_square_grid(self):
        self.assertEqual(self.tally(node("SquareGrid2d"), chunks=["-1,0"]), cells(box((-32, 0, 0), (0, 1, 32))))
        self.assertEqual(self.tally(shifted(node("SquareGrid2d"), (0, -0.5, 0))), {})

    def test_the_cubic_grid(self):
        self.assertEqual(self.tally(scaled(node("SquareGrid3d"), (10, 100, 16))),
                         cells((10 * i, 100 * j, 16 * k) for i, j, k in box((0, 0, 0), (4, 4, 2))))

    def test_x_is_outermost_and_z_innermost(self):
        for grid, step in [("SquareGrid2d", (1, 0, -1)), ("SquareGrid3d", (1, -1, 0)), ("SquareGrid3d", (0, 1, -1))]:
            near = node("Bound", Bounds=bounds((0, 0, 0), (4, 4, 4)), Positions=node(grid))
            blocks = self.placed(field(manual({(0, 0, 0): "Own", step: "Neighbour"}), near))
            self.assertEqual(blocks[2, 0 if grid == "SquareGrid2d" else 2, 2], "Own")

    @staticmethod
    def triangles(shift=0, without=None):
        points = [(i * math.sqrt(0.75) + shift, 0, k - (0 if i % 2 else 0.5))
                  for i in range(-5, 45) for k in range(34) if i != without]
        return [(x, y, z) for x, y, z in points if 0 <= x < 32 and 0 <= z < 32]

    def test_the_triangular_grid(self):
        wide = [(3 * x, y, 3 * z) for x, y, z in self.triangles() if 3 * x < 32 and 3 * z < 32]
        self.assertEqual(self.tally(node("TriangularGrid2d")), cells(self.triangles()))
        near = node("Bound", Bounds=bounds((0, 0, 0), (11, 1, 11)), Positions=node("TriangularGrid2d"))
        self.assertEqual(self.tally(scaled(near, (3, 1, 3))), cells(wide))

    def test_the_triangular_grid_misses_a_row_just_after_a_whole_number(self):
        # The second tile asks from x = 6.01, and starts at row floor(7 / 0.866) = 8 although row 7 is at 6.06.
        self.assertEqual(self.tally(shifted(node("TriangularGrid2d"), (1.99, 0, 0))),
                         cells(self.triangles(1.99, without=7)))

    def test_a_cache_keeps_the_points_of_a_grid(self):
        cached = node("Cache", SectionSize=16, Positions=node("SquareGrid2d"))
        self.assertEqual(self.tally(cached), cells(box((0, 0, 0), (32, 1, 32))))


class SharedQueries(PropCase):
    """One large query stands in for many small ones, although each of those can miss a row of triangles."""

    TRIANGLES = node("TriangularGrid2d")
    SPARSE = scaled(node("Jitter2d", Magnitude=0.02, Positions=TRIANGLES), (11.4, 1, 2))
    PROVIDERS = [shifted(TRIANGLES, (1.99, 0, 0)), SPARSE, shifted(SPARSE, (3.1, 0, 0)),
                 node("Clusters", Distributor=SPARSE, Cluster=TRIANGLES, ClusterBounds=bounds((-1, 0, 0), (2, 1, 1)))]

    def test_props_are_those_of_each_tile_however_wide_the_window_is(self):
        chunks = [f"{x},0" for x in range(-8, 8)]
        for provider, margin in itertools.product(self.PROVIDERS, [0, 1, 2, 9]):
            with self.subTest(provider=provider, margin=margin):
                wide = field(manual({(-margin, 0, -margin): "Wide", (margin, 0, margin): "Wide"}))
                self.assertIn("1", self.placed(field(TALLY, provider), wide, chunks=chunks).values())

    def test_the_nearest_point_is_that_of_each_sample(self):
        points = "".join(f"{i / 20} 0 {i % 7 / 10}\n" for i in range(-3000, 3000))

        def distances(provider, reach):
            noise = node("PositionsCellNoise", MaxDistance=reach, Positions=provider, ReturnType=node("Distance"),
                         DistanceFunction=node("Euclidean"))
            return self.wgc("eval", self.write("graph.json", noise), "--seed=1", stdin=points).stdout.split()

        # No query is shared for a provider that has a Cache.
        unshared = node("Cache", Positions=node("Bound", Bounds=bounds((0, 0, 0), (1, 1, 1)), Positions=self.TRIANGLES))
        for provider, reach in zip(self.PROVIDERS, [0.5, 4, 5, 4], strict=True):
            with self.subTest(provider):
                alone = distances(node("Union", Positions=[provider, shifted(unshared, (0, 99, 0))]), reach)
                self.assertGreater(len(set(alone)), 1000)
                self.assertTrue(distances(provider, reach) == alone)


class Scaler(PropCase):
    def test_without_a_scale_there_are_no_points(self):
        self.assertEqual(self.tally(node("Scaler", Positions=listed(HERE))), {})

    def test_a_component_of_zero_is_refused(self):
        for scale in [xyz((1, 0, 1)), {"X": 1, "Z": 1}]:
            source = self.write_world(field({"Type": "Manual"}, node("Scaler", Scale=scale)))
            self.assertRegex(self.refused("check", source), "error: .*Scale")

    def test_a_negative_scale_needs_a_child_that_sorts_the_box(self):
        point = listed((-4.5, 50, 4))
        for child, expected in [
            (point, []),
            (shifted(point, (0, 0, 0)), row([4])),
            (node("BaseHeight", Positions=point), row([4])),
            (scaled(point, (2, 1, 1)), row([9])),
            (node("Jitter2d", Positions=point), []),
            (node("Jitter3d", Positions=point), []),
        ]:
            with self.subTest(child):
                self.assertEqual(self.tally(scaled(child, (-1, 1, 1))), cells(expected))


def table_angle(angle):
    """The angle for which the game's table of sines stands in."""
    turn = f32(2 * f32(math.pi))
    index = int(f32(angle * f32(4096 / turn))) & 4095
    return f32(f32((index + 0.5) / 4096) * turn) if index % 1024 else index * math.pi / 2048


class Jitter(PropCase):
    def expect(self, name, direction):
        points = []
        for point in SCATTERED:
            dice = point_dice("j", point)
            radius = 3.9 * math.sqrt(dice.double())
            points.append([start + radius * along for start, along in zip(point, direction(dice), strict=True)])
        jitter = node(name, Magnitude=3.9, Seed="j", Positions=listed(*SCATTERED))
        self.assertEqual(self.tally(jitter), cells(points))
        # The draws do not see the offset, which puts the points near the borders of tiles.
        self.assertEqual(self.tally(shifted(jitter, (4, 0, 0)), chunks=["0,0", "1,0"]),
                         cells((x + 4, y, z) for x, y, z in points))

    def test_in_a_disc(self):
        def direction(dice):
            angle = dice.double() * 2 * math.pi
            return math.cos(angle), 0, math.sin(angle)

        self.expect("Jitter2d", direction)

    def test_in_a_ball(self):
        def direction(dice):
            _, b, c = (table_angle(f32(dice.single() * 2 * f32(math.pi))) for _ in range(3))
            return math.cos(b) * math.cos(c), math.cos(b) * math.sin(c), -math.sin(b)

        self.expect("Jitter3d", direction)

    def test_a_negative_magnitude_is_refused(self):
        source = self.write_world(field(node("Manual"), node("Jitter2d", Magnitude=-1)))
        self.assertRegex(self.refused("check", source), "error: .*Magnitude")


class Clusters(PropCase):
    def test_pieces_are_cut_from_one_set_and_overlaps_come_twice(self):
        pieces = clusters(listed(*row(range(32))), row([6, 9, 33]), bounds((-2, -1, -1), (3, 1, 1)))
        self.assertEqual(self.tally(pieces), cells(row([*range(4, 9), *range(7, 12), 31])))

    def test_without_bounds_there_is_nothing(self):
        self.assertEqual(self.tally(node("Clusters", Distributor=listed(HERE), Cluster=listed(HERE))), {})

    def test_occurrence_sees_the_anchor_unscaled_and_unmoved(self):
        east = node("Occurrence", FieldFunction=node("Anchor", node("XValue")), Positions=listed(*row(range(3, 7))))
        for child, xs in [(east, [5, 6]), (scaled(east, (2, 1, 1)), [10, 12]), (shifted(east, (9, 0, 0)), [14, 15])]:
            self.assertEqual(self.tally(clusters(child, row([4]))), cells(row(xs)))

    def test_a_field_function_does_not_see_the_anchor(self):
        near = node("FieldFunction", FieldFunction=node("Anchor", node("XValue")), Delimiters=[{"Min": 0, "Max": 2}],
                    Positions=listed(*row(range(8))))
        self.assertEqual(self.tally(clusters(near, row([4]))), cells(row([0, 1])))

    def test_the_anchor_provider_moves_the_box_but_not_the_points(self):
        for is_reversed, kept in [(False, range(6)), (True, range(2, 8))]:
            anchored = node("Anchor", Reversed=is_reversed, Positions=listed(*row(range(32))))
            self.assertEqual(self.tally(clusters(anchored, [(2, 0, 0)])),
                             cells(row(x for x in range(32) if x % 8 in kept)))
            self.assertEqual(self.tally(anchored), {})


class OldProviders(PropCase):
    def test_a_list_has_decimals_and_respects_the_box(self):
        points = listed((3.9, 50.5, 4), (-0.5, 50, 4), (9, 50, 4))
        inside = node("Bound", Bounds=bounds((-1, 0, 0), (4, 60, 8)), Positions=points)
        self.assertEqual(self.tally(inside, chunks=["0,0", "-1,0"]), cells(row([3, -1])))

    def test_the_offset_vector_replaces_the_three_integers(self):
        old = node("Offset", OffsetX=1, OffsetY=2, OffsetZ=3, Positions=listed((4.5, 50, 4)))
        self.assertEqual(self.tally(old), {(5, 52, 7): 1})
        self.assertEqual(self.tally({**old, "Offset": xyz((0.5, 0, 0))}), {(5, 50, 4): 1})

    def test_a_base_height_shifts_the_box(self):
        mesh = node("Mesh2D", PointsY=-10, PointGenerator=node("Mesh", Jitter=0, ScaleX=40, ScaleZ=40))
        raised = node("BaseHeight", BedName="Sea", Positions=mesh)
        framework = [node("DecimalConstants", Entries=[{"Name": "Sea", "Value": 100.5}])]
        self.assertEqual(self.tally(raised, Framework=framework), {(0, 90, 0): 1})

    def test_a_bound_overwrites_the_box_of_later_siblings(self):
        bound = node("Bound", Bounds=bounds((0, 0, 0), (8, 60, 8)))
        self.write(f"pack/{GENERATOR}/Positions/Limit.json", {**bound, "ExportAs": "Limit"})
        framework = [node("Positions", Entries=[{"Name": "Shared", "Positions": bound}])]
        for wrapped, leaks in [
            (bound, True),
            (node("Union", Positions=[bound]), True),
            (node("FieldFunction", Positions=bound), True),
            (node("Occurrence", Positions=bound), True),
            (node("SimpleHorizontal", RangeY=span(0, 9), Positions=bound), True),
            (node("Bound", Bounds=EVERYWHERE, Positions=bound), True),
            (node("Imported", Name="Limit"), True),
            (node("Framework", Name="Shared"), True),
            (shifted(bound, (0, 0, 0)), False),
            (node("Jitter2d", Positions=bound), False),
            ({**bound, "Skip": True}, False),
        ]:
            with self.subTest(wrapped):
                union = node("Union", Positions=[listed(*row([20])), wrapped, listed(*row([4, 21]))])
                self.assertEqual(self.tally(union, Framework=framework), cells(row([20, 4] if leaks else [20, 4, 21])))
