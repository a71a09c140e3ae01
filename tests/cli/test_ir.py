"""wgc ir, and the options that control passes."""

from prop_support import PropCase, field, old_mark
from support import HILLS, Case, biome, node, world


class Ir(Case):
    def ir(self, *words):
        return self.wgc("ir", *words).stdout

    def passes(self):
        return [line.split()[0] for line in self.ir("--list-passes").splitlines()]

    def test_the_ir_after_a_pass(self):
        product = node("Multiplier", node("Constant", Value=111), node("Constant", Value=7))
        source = self.write("w.json", world(biome(node("Sum", node("XValue"), product))))
        self.assertNotIn("777", self.ir(source, "--after=frontend"))
        self.assertIn("777", self.ir(source, "--after=fold"))

    def test_stopping_after_a_pass_is_disabling_the_later_ones(self):
        passes = self.passes()
        texts = set()
        for done, last in enumerate(["frontend", *passes]):
            with self.subTest(last):
                text = self.ir(HILLS, "--after", last)
                self.assertEqual(text, self.ir(HILLS, *(f"--disable-pass={name}" for name in passes[done:])))
                texts.add(text)
        self.assertGreater(len(texts), 2)

    def test_stopping_after_a_disabled_pass(self):
        first = self.passes()[0]
        self.assertEqual(self.ir(HILLS, "--after", first, "--disable-pass", first), self.ir(HILLS, "-O0"))

    def test_one_unit(self):
        unit = self.ir(HILLS, "--unit", "biome map")
        self.assertIn("biome map", unit)
        self.assertNotIn("DefaultBiome", unit)
        self.assertIn(unit, self.ir(HILLS))
        self.assertIn("it has *hills_DefaultBiome, biome map", self.refused("ir", HILLS, "--unit=sea"))

    def test_every_pass_is_timed(self):
        times = self.wgc("ir", HILLS, "--time-passes").stderr
        for step in ["frontend", *self.passes()]:
            self.assertRegex(times, rf"\d ms +{step}\b")


class PropPrograms(PropCase):
    def after(self, last):
        source = self.write_world(field(old_mark()), field(old_mark("Dead", node("Constant")), [(1, 2, 3)]))
        return self.wgc("ir", source, "--unit=*Main_DefaultBiome, runtime 0", f"--after={last}").stdout

    def test_a_prop_that_never_matches_goes_with_its_positions(self):
        for last, count in [("frontend", 2), ("props", 1)]:
            text = self.after(last)
            self.assertEqual([text.count(part) for part in ["field #", "= Scan(", "= Blocks("]], [count] * 3)
            self.assertEqual("(1, 2, 3)" in text, count == 2)

    def test_merging_tiles_changes_only_the_field(self):
        changed = set(self.after("tiles").splitlines()) - set(self.after("props").splitlines())
        self.assertEqual([line.split()[0] for line in changed], ["field"])
