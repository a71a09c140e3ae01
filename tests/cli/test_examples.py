"""The examples do what they say."""

from support import CC, HILLS, ROOT, Case, column


class Examples(Case):
    def test_the_c_host_sees_the_blocks_that_dump_prints(self):
        self.compile(HILLS)
        strict = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror"]
        source = ROOT / "examples/host.c"
        self.run_program(CC, *strict, "-I", ROOT / "runtime/include", source, "./world.so", "-o", "host")

        seen = []
        for line in reversed(self.run_program("./host", "42").stdout.splitlines()):
            bottom, _, top, name = line.split()
            seen += [name] * (int(top) - int(bottom) + 1)
        dumped = column(self.chunk(HILLS, "--seed=42")["blocks"])
        self.assertEqual(seen, [name.split("|")[-1] for name in dumped])
        self.assertIn("Soil_Grass", seen)
