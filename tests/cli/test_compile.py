"""wgc compile, and what a world.so promises."""

import os
import re
import resource
import stat

from support import HILLS, ROOT, Case

# One level is enough for most tests, and takes a third of the time.
QUICK = "--cpu=x86-64-v2"


class Compile(Case):
    def test_the_file_depends_on_neither_place_nor_time_nor_cores(self):
        first = self.read(self.compile(HILLS))
        copy = self.write("elsewhere/hills.json", HILLS.read_bytes())
        core = min(os.sched_getaffinity(0))
        self.wgc("compile", copy, "-o", "other.so", preexec_fn=lambda: os.sched_setaffinity(0, {core}))
        self.assertTrue(self.read("other.so") == first)

    def test_it_needs_only_system_libraries(self):
        dynamic = self.run_program("readelf", "--dynamic", self.compile(HILLS, QUICK)).stdout
        needed = set(re.findall(r"\(NEEDED\).*\[(.*)\]", dynamic))
        self.assertIn("libc.so.6", needed)
        system = {"libc.so.6", "libm.so.6", "libstdc++.so.6", "libgcc_s.so.1", "ld-linux-x86-64.so.2"}
        self.assertLessEqual(needed, system)
        self.assertNotRegex(dynamic, "RPATH|RUNPATH|TEXTREL")

    def test_it_exports_exactly_the_functions_of_the_header(self):
        header = (ROOT / "runtime/include/wgc.h").read_text()
        symbols = self.run_program("nm", "--dynamic", "--defined-only", "-j", self.compile(HILLS, QUICK)).stdout
        self.assertCountEqual(symbols.split(), re.findall(r"^WGC_API .*?(\w+)\(", header, re.MULTILINE))

    def test_it_needs_no_tool_and_leaves_nothing_behind(self):
        result = self.wgc("compile", HILLS, QUICK, "-o", "world.so", env={"PATH": "", "TMPDIR": str(self.folder)})
        self.assertEqual((result.stdout, result.stderr), ("", ""))
        self.assertEqual(self.files(), ["world.so"])
        self.assertEqual(self.chunk("world.so"), self.chunk(HILLS))

    def test_a_library_for_a_higher_level_is_refused_under_a_lower_cap(self):
        library = self.compile(HILLS, "--cpu=x86-64-v4")
        self.assertIn("cannot open world.so", self.refused("dump", library, "--cpu=x86-64-v2", "--chunk=0,0"))

    def test_options_without_effect_draw_a_warning(self):
        self.assertIn("seed is not compiled in", self.wgc("compile", HILLS, QUICK, "--seed=1", "-o", "w.so").stderr)
        self.assertIn("already compiled", self.wgc("dump", "w.so", "-O0", "--chunk=0,0").stderr)


class Output(Case):
    def test_replacing_a_file_keeps_its_permissions(self):
        output = self.folder / self.write("world.so", "old")
        output.chmod(0o640)
        self.assertEqual(self.read(self.compile(HILLS, QUICK))[:4], b"\x7fELF")
        self.assertEqual(stat.S_IMODE(output.stat().st_mode), 0o640)

    def test_a_link_stays_a_link(self):
        self.write("worlds/existing.so", "old")
        for name in ["existing.so", "new.so"]:
            with self.subTest(name):
                (self.folder / name).symlink_to(f"worlds/{name}")
                self.compile(HILLS, QUICK, output=name)
                self.assertTrue((self.folder / name).is_symlink())
                self.assertEqual(self.read(f"worlds/{name}")[:4], b"\x7fELF")

    def test_paths_that_cannot_be_the_output(self):
        source = self.write("w.json", HILLS.read_bytes())
        (self.folder / "loop.so").symlink_to("loop.so")
        for output, message in {
            "./w.json": "both input and output",
            ".": "Is a directory",
            "absent/world.so": "No such file or directory",
            "loop.so": "Too many levels of symbolic links",
        }.items():
            with self.subTest(output):
                self.assertIn(message, self.refused("compile", source, QUICK, "-o", output))
        self.assertEqual(self.read(source), HILLS.read_bytes())

    def test_running_out_of_space_keeps_the_old_file(self):
        def allow_small_files_only():
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        self.write("out", "old")
        options = {"preexec_fn": allow_small_files_only, "env": {"TMPDIR": str(self.folder)}}
        for command in [["compile"], ["render", "--area=0,0,1,1"]]:
            self.assertIn("File too large", self.refused(*command, HILLS, QUICK, "-o", "out", **options))
            self.assertEqual((self.files(), self.read("out")), (["out"], b"old"))
