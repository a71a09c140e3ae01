"""wgc generate, and the commands that read its folder."""

import os
import pty

from region_support import AREA, RegionCase
from support import HILLS, WGC, below, biome, world


class SameFiles(RegionCase):
    def test_threads_and_back_ends(self):
        clean = self.clean_run(AREA)
        self.assertEqual(sorted(clean), sorted(f"r.{x}.{z}.wgcr" for x in (-1, 0, 1) for z in (-1, 0)))
        for words in [["--threads=2"], ["--threads=7"], ["--backend=interp"], ["--cpu=x86-64-v2"]]:
            self.generate(words[0][2:], AREA, *words)
            self.assert_holds(words[0][2:], clean)
        self.wgc("generate", self.compile(HILLS), AREA, "-o", "compiled")
        self.assert_holds("compiled", clean)

    def test_passes(self):
        self.generate("plain", "--area=0,0,1,1", "-O0")
        self.assert_holds("plain", self.clean_run("--area=0,0,1,1"))

    def test_four_shards_at_once(self):
        shards = [self.start("out", AREA, f"--shard={i}/4") for i in range(4)]
        self.assertEqual([shard.wait() for shard in shards], [0] * 4)
        self.assert_holds("out", self.clean_run(AREA))

    def test_shards_counted_from_one_share_no_region(self):
        for i in range(1, 9):
            self.assertIn(" 0 already there", self.generate("out", AREA, f"--shard={i}/8"))
        self.assert_holds("out", self.clean_run(AREA))

    def test_areas_add_up(self):
        self.generate("out", "--area=-3,-2,10,4")
        self.assertEqual(self.generate("out", "--area=5,-2,30,4"), "chunks: 112 generated, 8 already there\n")
        self.assert_holds("out", self.clean_run(AREA))

    def test_processes_that_share_a_region(self):
        rows = [self.start("out", f"--area=0,{z},32,1") for z in range(6)]
        self.assertEqual([row.wait() for row in rows], [0] * 6)
        self.assert_holds("out", self.clean_run("--area=0,0,32,6"))

    def test_a_finished_folder_is_not_written_again(self):
        self.generate("out", AREA)
        before = {path: path.stat().st_ino for path in (self.folder / "out").iterdir()}
        self.assertEqual(self.generate("out", AREA), "chunks: 0 generated, 152 already there\n")
        self.assertEqual({path: path.stat().st_ino for path in before}, before)

    def test_a_radius_is_a_disc(self):
        self.generate("disc", "--radius=5", "--center=-2,28")
        for z in range(-5, 6):
            reach = max(x for x in range(6) if x * x + z * z <= 25)
            self.generate("rows", f"--area={-2 - reach},{28 + z},{2 * reach + 1},1")
        self.assert_holds("disc", self.content("rows"))


class Refusals(RegionCase):
    def test_another_world_or_seed_even_in_other_regions(self):
        clean = self.clean_run(AREA)
        other = self.write("other.json", world(biome(below(9))))
        for words in [[other], [HILLS, "--seed=1"], [HILLS, "--seed-override=a"]]:
            for area in [AREA, "--area=500,500,1,1"]:
                self.assertIn("a folder of its own", self.refused("generate", *words, area, "-o", "clean"))
        self.assert_holds("clean", clean)

    def test_of_seeds_that_start_together_one_wins(self):
        runs = [self.start("out", f"--seed={i}", f"--area={32 * i},0,8,8") for i in range(4)]
        self.assertEqual(sorted(run.wait() for run in runs), [0, 1, 1, 1])
        self.assertEqual(len(self.content("out")), 1)

    def test_wrong_usage(self):
        for line, expected in {
            "": "--area or --radius",
            "--area=0,0,1,1 --radius=1": "exclude",
            "--area=0,0,1,1 --center=1,1": "needs --radius",
            "--radius=1 --shard=5/4": "from 0 to 4",
            "--radius=1 --shard=0/0": "from 1",
            "--radius=1 --shard=3": "I/N",
        }.items():
            self.assertIn(expected, self.refused("generate", HILLS, "-o", "out", *line.split(), status=2))
        self.assertEqual(self.files(), [])

    def test_impossible_areas_and_folders(self):
        self.assertIn("outside the world", self.refused("generate", HILLS, "-o", "out", "--area=8388607,0,2,1"))
        self.assertIn("in parts", self.refused("generate", HILLS, "-o", "out", "--radius=8000000"))
        self.assertEqual(self.files(), [])
        self.assertIn("cannot create", self.refused("generate", HILLS, "-o", self.write("file", ""), AREA))


class Reading(RegionCase):
    def test_dump_and_render_give_what_the_world_gives(self):
        self.generate("out", AREA, "--seed=5")
        chunks = ["--chunk=34,1", "--chunk=-3,-2", "--chunk=0,0"]
        self.assertEqual(self.wgc("dump", "out", *chunks).stdout, self.wgc("dump", HILLS, "--seed=5", *chunks).stdout)
        self.wgc("render", HILLS, "--seed=5", AREA, "-o", "world.png")
        for words in [[AREA, "--seed=5"], []]:
            self.wgc("render", "out", *words, "-o", "folder.png")
            self.assertEqual(self.read("folder.png"), self.read("world.png"))

    def test_the_corners_of_the_world(self):
        for at in ["-8388608,-8388608", "8388607,8388607"]:
            self.generate("out", f"--area={at},1,1")
            self.assertEqual(self.chunk("out", at=at), self.chunk(HILLS, at=at))

    def test_what_a_folder_lacks(self):
        self.generate("out", AREA)
        for at in ["0,2", "900,0"]:
            self.assertIn(f"does not hold chunk {at}", self.refused("dump", "out", f"--chunk={at}"))
        self.assertIn("no chunk of this area", self.refused("render", "out", "--area=0,9,2,2", "-o", "map.png"))
        self.assertIn("not the seed given", self.refused("dump", "out", "--chunk=0,0", "--seed=1"))
        self.assertIn("without region files", self.refused("verify", "."))
        self.assertIn("sound chunks: 152, problems: 0", self.wgc("verify", "out", AREA).stdout)
        self.assertIn("r.1.0.wgcr lacks chunks: 1", self.wgc("verify", "out", "--area=35,0,1,1", status=1).stderr)


class Progress(RegionCase):
    BAR = r"\[#+\] 100%  152/152  \d+ chunks/s  0:00:00 left"

    def test_a_log_gets_plain_lines(self):
        self.assertRegex(self.wgc("generate", HILLS, AREA, "-o", "out").stderr, rf"(^|\n){self.BAR}\n$")

    def test_a_terminal_gets_a_bar_in_place(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        self.run_program("sh", "-c", f'"$@" 2>{os.ttyname(terminal)}', "sh", WGC, "generate", HILLS, AREA, "-o", "out")
        self.assertRegex(os.read(screen, 65536).decode(), rf"\r{self.BAR}")
