"""Whatever happens to a run or its files, nothing damaged is read as good, and a rerun ends as a clean run does."""

import fcntl
import random
import resource
import shutil
import struct
import time

from region_reader import checksum
from region_support import AREA, RegionCase
from support import HILLS


class Interrupted(RegionCase):
    def test_killed_at_random_moments(self):
        area = "--area=0,31,640,2"  # forty small files, so that much of the time goes into writing
        clean, dice, out = self.clean_run(area), random.Random(1), self.folder / "out"
        out.mkdir()
        for files in range(1, 40, 4):
            run = self.start("out", area)
            while run.poll() is None and len(list(out.iterdir())) < files:
                time.sleep(0.0005)
            time.sleep(dice.uniform(0, 0.004))
            run.kill()
            run.wait()
            for path in out.glob("*.wgcr"):
                self.assertEqual(path.read_bytes(), clean[path.name])
        self.generate("out", area)
        self.assert_holds("out", clean)

    def test_a_full_disk_leaves_the_old_files(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_FSIZE, (3000, 3000))

        self.generate("out", "--area=0,0,1,1")
        before = self.content("out")
        message = self.refused("generate", HILLS, "--area=0,0,32,2", "-o", "out", preexec_fn=limit)
        self.assertIn("cannot write out/r.0.0.wgcr", message)
        self.assert_holds("out", before)
        self.generate("out", AREA)
        self.assert_holds("out", self.clean_run(AREA))

    def test_only_abandoned_drafts_are_removed(self):
        for name in ["r.0.0.wgcr.tmp", "r.7.7.wgcr.tmp", "folder.wgcr.tmp"]:
            self.write(f"out/{name}", b"left" * 100_000)
        others = {"r.8.8.wgcr.tmp": b"in use", "notes.tmp": b"mine", "r.00.0.wgcr": b"mine"}
        for name, content in others.items():
            self.write(f"out/{name}", content)
        with open(self.folder / "out/r.8.8.wgcr.tmp", "rb") as draft:
            fcntl.flock(draft, fcntl.LOCK_EX)
            self.generate("out", AREA)
        self.assert_holds("out", self.clean_run(AREA) | others)


class Damaged(RegionCase):
    NAME = "r.0.0.wgcr"

    def test_a_flipped_bit_is_found_anywhere(self):
        good = self.clean_run("--area=0,0,1,1")[self.NAME]
        head_end = 32 + int.from_bytes(good[12:16], "little")
        for i in [*range(0, head_end, 3), *range(head_end, len(good), 100), len(good) - 1]:
            self.write(f"clean/{self.NAME}", good[:i] + bytes([good[i] ^ 1 << i % 8]) + good[i + 1:])
            self.assertIn("is damaged", self.wgc("verify", "clean", status=1).stderr, i)

    def test_a_rerun_repairs(self):
        clean, dice = self.clean_run(AREA), random.Random(2)
        good = clean[self.NAME]
        flips = [0, 8, 12, 32, 200, len(good) - 1, *dice.sample(range(len(good)), 3)]
        variants = [good[:i] + bytes([good[i] ^ 2]) + good[i + 1:] for i in flips]
        variants += [good[:size] for size in (0, 20, 100, len(good) // 2, len(good) - 1)]
        variants += [good + b"\0", bytes(len(good)), clean["r.1.0.wgcr"]]
        chunks = [f"--chunk={x},{z}" for x in range(32) for z in range(2)]
        for number, damaged in enumerate(variants):
            with self.subTest(number):
                self.write(f"clean/{self.NAME}", damaged)
                self.assertIn(f"{self.NAME} is damaged", self.wgc("verify", "clean", status=1).stderr)
                if not damaged.startswith(good):
                    self.assertIn("is damaged", self.wgc("dump", "clean", *chunks, status=1).stderr)
                    self.assertIn("is damaged", self.refused("render", "clean", AREA, "-o", "map.png"))
                self.assertIn("is damaged", self.wgc("generate", HILLS, AREA, "-o", "clean").stderr)
                self.assert_holds("clean", clean)

    def test_a_smaller_run_restores_the_lost_chunks_of_its_regions(self):
        clean = self.clean_run(AREA)
        self.write(f"clean/{self.NAME}", clean[self.NAME][:-5000])
        self.generate("clean", "--area=0,0,1,1")
        self.assert_holds("clean", clean)

    def test_a_later_format_is_refused_and_kept(self):
        clean = self.clean_run(AREA)
        preamble = clean[self.NAME][:8] + struct.pack("<II", 2, 0)
        clean[self.NAME] = preamble + checksum(preamble) + b"anything"
        self.write(f"clean/{self.NAME}", clean[self.NAME])
        self.assertIn("has format 2", self.refused("generate", HILLS, AREA, "-o", "clean"))
        self.assertIn("has format 2", self.refused("dump", "clean", "--chunk=0,0"))
        self.assertIn("has format 2", self.wgc("verify", "clean", status=1).stderr)
        self.assert_holds("clean", clean)

    def test_a_file_of_another_seed_is_refused_and_kept(self):
        self.generate("out", AREA)
        self.generate("other", AREA, "--seed=1")
        shutil.copy(self.folder / "other" / self.NAME, self.folder / "out")
        mixed = self.content("out")
        self.assertIn("with seed 1", self.refused("generate", HILLS, AREA, "-o", "out"))
        self.assertIn("with seed 1", self.refused("render", "out", AREA, "-o", "map.png"))
        self.assertIn("with seed 1", self.wgc("verify", "out", status=1).stderr)
        self.assert_holds("out", mixed)
