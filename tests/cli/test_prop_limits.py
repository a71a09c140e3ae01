"""Props that would take too much time or memory are refused, with the limit that they pass."""

from prop_support import ALWAYS, BASELINE, LATER, PropCase, bounds, field, manual, mark, old_mark, span, xyz
from support import node


class Limits(PropCase):
    def expect(self, message, *fields, dialects=(LATER,)):
        for dialect in dialects:
            errors = self.refused("check", self.write_world(*fields), f"--dialect={dialect}")
            self.assertRegex(errors, rf"Main.json:\d+:\d+: error: .*{message}")

    def test_stages(self):
        fields = [field(old_mark(), Runtime=i) for i in range(129)]
        self.expect("Runtime than the limit of 128", *fields, dialects=[BASELINE, LATER])
        self.assertEqual(len(self.placed(*fields[:128])), 1)

    def test_sizes(self):
        for size in [4097, 2**31 - 1, -(2**31)]:
            up = xyz((0, size, 0))
            for prop in [manual({(0, size, 0): "A"}), node("Offset", Offset=up, Prop=mark()),
                         node("Cuboid", Bounds=bounds((0, 0, 0), (1, size, 1))),
                         old_mark(pattern=node("Offset", Offset=up, Pattern=ALWAYS)),
                         node("Locator", Scanner=node("Linear", Range=span(min(0, size), max(0, size))))]:
                with self.subTest(prop):
                    self.expect("limit of 4096", field(prop))
        self.assertEqual(self.placed(field(manual({(0, 4096, 0): "A"}))), {})

    def test_reach(self):
        far = node("Offset", Offset=xyz((1100, 0, 0)), Prop=old_mark())
        self.expect("sideways, more than the limit of 1024", field(far), dialects=[BASELINE, LATER])
        self.assertEqual(self.placed(field(manual({(1000, 0, 0): "A"}), [(-999, 5, 5)])), {(1, 5, 5): "A"})

    def test_volumes(self):
        huge = bounds((-200, -200, -200), (200, 200, 200))
        for prop in [node("Locator", Scanner=node("Radial", Bounds=huge)), node("Cluster", Range=1001)]:
            self.expect("limit of 4000000", field(prop))

    def test_positions(self):
        dense = node("Scaler", Scale=xyz((0.01, 0.01, 0.01)), Positions=node("SquareGrid3d"))
        self.expect("limit of 4000000", field(mark(), dense))

    def test_a_size_that_is_not_a_number_hides_no_search(self):
        dense = node("Scaler", Scale=xyz((0.001, 0.001, 0.001)), Positions=node("SquareGrid3d"))
        shaken = node("Jitter2d", Magnitude=12345, Positions=node("Mesh3D", PointGenerator=node("Mesh")))
        source = self.write_world(field(mark(), node("Union", Positions=[dense, shaken])))
        self.write(source, self.read(source).replace(b"12345", b"1e999"))
        self.assertIn("would never end", self.refused("check", source))

    def test_work_of_a_chunk(self):
        block = node("Cuboid", Bounds=bounds((0, 0, 0), (80, 300, 80)), Material=node("Constant"))
        self.wgc("check", self.write_world(field(block)))
        self.expect(r"props of one chunk .* limit of 1.2e\+13; most go to the props of Runtime 7",
                    field(block), field(block, node("SquareGrid3d"), Runtime=7))

    def test_reach_of_all_stages(self):
        seer = node("Locator", Pattern=node("Offset", Offset=xyz((1000, 0, 0)), Pattern=node("BlockType")), Prop=mark())
        fields = [field(seer, Runtime=i) for i in range(3)]
        self.wgc("check", self.write_world(*fields[:2]))
        self.expect("together read 3000 blocks sideways, more than the limit of 2048", *fields)

    def test_work(self):
        prop = mark()
        for _ in range(4):
            prop = node("Locator", Scanner=node("Linear", Range=span(0, 1000)), Pattern=ALWAYS, PlacementCap=1000,
                        Prop=prop)
        self.expect("operations, more than the limit", field(prop))
