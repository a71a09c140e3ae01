"""wgc check, and how much of it the other commands print."""

from support import GENERATOR, HILLS, Case, biome, node, world


class Check(Case):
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
