"""wgc check, and how much of it the other commands print."""

import json
import re

from check_support import NOISE, CheckCase
from support import GENERATOR, HILLS, ROOT, biome, node, world

SQUARE = node("Pow", NOISE, Exponent=2)


class Check(CheckCase):
    def test_a_clean_world(self):
        result = self.wgc("check", HILLS)
        self.assertEqual((result.stdout, result.stderr), ("", "dialect 2026.02: 0 errors, 0 warnings\n"))

    def test_the_closing_line_names_a_chosen_dialect(self):
        self.assertIn("dialect 2026.03: 0 errors", self.wgc("check", HILLS, "--dialect=2026.03").stderr)

    def test_every_error_is_reported_and_after_the_warnings(self):
        density = node("Sum", node("Nothing"), node("Constant", Value="one"), node("Constant", Valeu=1))
        messages = self.refused("check", self.write("w.json", world(biome(density))))
        self.assertRegex(messages, r'(?s)warning: "Valeu".*error: unknown density.*error: Value must be a number')
        self.assertTrue(messages.endswith("2 errors, 1 warning\n"))

    def test_other_commands_show_three_warnings_of_a_kind(self):
        source = self.write("w.json", world({}, A=1, B=1, C=1, D=1, E=1))
        self.assertEqual(self.wgc("check", source).stderr.count("warning: "), 5)
        brief = self.wgc("ir", source).stderr
        self.assertEqual(brief.count("warning: "), 3)
        self.assertIn("2 more warnings of the kind unknown-key", brief)

    def test_only_check_mentions_a_broken_file_that_is_not_needed(self):
        source = self.write(f"{GENERATOR}/WorldStructures/Main.json", world({}))
        self.write(f"{GENERATOR}/Biomes/Draft.json", "{")
        self.assertIn("Draft.json:1:2: warning: ", self.wgc("check", source).stderr)
        self.assertEqual(self.wgc("ir", source).stderr, "")

    def test_json_has_everything_and_nothing_goes_to_standard_error(self):
        source = self.write("w.json", json.dumps(world(biome(node("Sum", SQUARE, node("Cache"))), Densty={}), indent=1))
        result = self.wgc("check", source, "--json", status=1)
        report = json.loads(result.stdout)
        self.assertEqual((result.stderr, report["dialect"], report["errors"], report["warnings"]),
                         ("", "2026.02", 1, 2))
        error, typo, power = report["diagnostics"]
        self.assertEqual((error["severity"], error["code"], error["needed"]), ("error", "missing-input", True))
        self.assertEqual(typo["notes"][0]["message"], 'did you mean "Density"?')
        line = self.read(power["file"]).decode().splitlines()[power["line"] - 1]
        self.assertEqual((line[:power["column"] - 1].strip(), power["code"]), ('"Exponent":', "signed-power"))

    def test_strict_fails_on_the_warnings_that_are_left(self):
        source = self.write(f"{GENERATOR}/WorldStructures/Main.json", world(biome(SQUARE)))
        self.write(f"{GENERATOR}/Biomes/Draft.json", "{")
        self.wgc("check", source)
        self.refused("check", source, "--strict", "--allow=signed-power")
        self.refused("check", source, "--strict", "--needed-only")
        self.wgc("check", source, "--strict", "--needed-only", "--allow=signed-power")

    def test_errors_cannot_be_allowed(self):
        source = self.write("w.json", world(biome(node("Cache"))))
        self.assertIn("error: Cache needs an input", self.refused("check", source, "--allow=missing-input"))

    def test_a_repeated_warning_is_given_once_with_its_places(self):
        source = self.write("w.json", json.dumps(world(biome(node("Sum", *[SQUARE] * 3))), indent=1))
        lines = [each["line"] for each in self.report(source)]
        grouped = self.wgc("check", source).stderr
        self.assertEqual(grouped.count("warning: "), 1)
        self.assertIn(f"also in w.json:{lines[1]}, {lines[2]}\n", grouped)
        self.assertEqual(self.wgc("check", source, "--all").stderr.count("warning: "), 3)

    def test_other_commands_do_not_lint(self):
        self.assertEqual(self.wgc("ir", self.write("w.json", world(biome(SQUARE)))).stderr, "")

    def test_imports_that_double_are_looked_at_once(self):
        steps = [node("Sum", *[node("Imported", Name=f"N{i}")] * 2, ExportAs=f"N{i + 1}") for i in range(200)]
        land = biome(node("Pow", node("Imported", Name="N200"), Exponent=2),
                     FloatingFunctionNodes=[{**NOISE, "ExportAs": "N0"}, *steps])
        self.assertEqual([each["code"] for each in self.report(self.write("w.json", world(land)))], ["signed-power"])

    def test_the_manual_lists_every_code(self):
        manual = (ROOT / "docs/checking.md").read_text()
        codes = {code for path in (ROOT / "frontend").rglob("*.cpp") if path.parent.name != "manual"
                 for code in re.findall(r'"([a-z]+(?:-[a-z]+)+)",\s', path.read_text())}
        self.assertGreater(len(codes), 100)
        self.assertEqual({code for code in codes if f"`{code}`" not in manual}, set())
