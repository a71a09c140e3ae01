"""The command line, and the exit statuses."""

import os

from support import HILLS, Case

COMMANDS = ["compile", "check", "generate", "verify", "render", "dump", "eval", "bench", "ir"]


class Usage(Case):
    def test_help_and_version_are_results(self):
        overview = self.wgc("--help").stdout
        for command in COMMANDS:
            self.assertRegex(overview, rf"\n +{command} +\w")
            self.assertIn(f"wgc {command}", self.wgc(command, "--help").stdout)
        self.assertRegex(self.wgc("--version").stdout, r"^wgc \d+\.\d+\.\d+\n$")

    def test_wrong_usage_is_status_2_and_says_what_is_wrong(self):
        for line, expected in {
            "": "a command is needed",
            "compiel": "compiel",
            "check": "WORLD is required",
            "ir": "WORLD is required",
            "check w.json --fast": "--fast",
            "check w.json -O3": "one of 0",
            "check w.json --dialect 2025": "one of 2026.02, 2026.03",
            "check w.json --disable-pass folding": "fold, ",
            "compile w.json": "--output is required",
            "compile w.json -o w.so --cpu z80": "portable, native",
            "dump w.json": "--chunk is required",
            "dump w.json --chunk 1": "X,Z",
            "dump w.json --chunk 1,2,3": "X,Z",
            "dump w.json --chunk 0,0 --backend aot": "one of interp, jit",
            "dump w.json --chunk 0,0 --seed 1.5": "a whole number",
            "dump w.json --chunk 0,0 --seed 18446744073709551616": "64 bits",
            "eval g.json --const Base": "NAME=NUMBER",
            "bench w.json --area 0,0,0,1": "at least 1",
            "bench w.json --repeat 0": "from 1",
            "bench w.json --threads=-1": "from 0",
            "render w.json -o w.png --area 0,0,257,256": "at most 65536 chunks",
            "ir w.json --after nothing": "one of frontend, ",
        }.items():
            with self.subTest(line):
                self.assertIn(expected, self.refused(*line.split(), status=2))
        self.assertEqual(self.files(), [])

    def test_a_result_that_cannot_be_written_is_a_failure(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        self.assertIn("cannot write to standard output", self.refused("ir", HILLS, stdout=writer))
