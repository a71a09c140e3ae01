"""wgc bench: what it counts and prints, never how fast it is."""

import re

from support import HILLS, Case


def table(text):
    return [re.split(r"  +", line) for line in text.splitlines()]


class Bench(Case):
    def test_it_generates_the_area_each_time(self):
        for world in [HILLS, self.compile(HILLS, "--cpu=x86-64-v2")]:
            figures = dict(table(self.wgc("bench", world, "--area=-1,-1,3,2", "--repeat=2", "--threads=2").stdout))
            self.assertEqual(figures["chunks"], "12")
            self.assertGreater(float(figures["chunks/s"]), 0)

    def test_compare_has_a_row_for_each_back_end(self):
        words = ["bench", HILLS, "--compare", "--area=0,0,3,1", "--cpu=native"]
        head, *rows = table(self.wgc(*words, env={"TMPDIR": str(self.folder)}).stdout)
        self.assertEqual(head[:3], ["back end", "compile s", "chunks"])
        self.assertEqual(
            [(row[0], row[2]) for row in rows],
            [("interpreter -O0", "2"), ("interpreter", "3"), ("JIT", "3"), ("AOT", "3")],
        )
        self.assertEqual(self.files(), [])

    def test_an_area_that_leaves_the_world(self):
        for area in [f"{2**23 - 1},0,2,1", f"{2**31 - 1},0,{2**31 - 1},1"]:
            self.assertIn("cannot generate the area", self.refused("bench", HILLS, "--area", area))
