"""Bad input gets status 1 and a message that says where, and an existing output stays as it was."""

import re

from support import CC, GENERATOR, HILLS, Case, below, biome, world

WORLD = f"pack/{GENERATOR}/WorldStructures/Main.json"
BIOME = f"pack/{GENERATOR}/Biomes/Land.json"


class BadSource(Case):
    def expect(self, source, message, **by_command):
        self.write("out", "old")
        before = self.files()
        writers = ["compile -o out", "compile -o new", "render -o out"]
        for command in [*writers, "check", "ir", "bench", "dump --chunk=0,0"]:
            name, *options = command.split()
            with self.subTest(command):
                self.assertIn(by_command.get(name, message), self.refused(name, source, *options))
                self.assertEqual((self.files(), self.read("out")), (before, b"old"))

    def test_broken_json(self):
        self.write("w.json", '{"Type": "NoiseRange"\n "DefaultBiome": {}}')
        self.expect("w.json", 'w.json:2:2: error: expected "," or "}"')

    def test_an_unknown_type_in_a_biome(self):
        self.write(BIOME, '{"Terrain": {"Type": "DAOTerrain", "Density":\n  {"Type": "Summ"}}}')
        self.expect(
            self.write(WORLD, world("Land")),
            f'{BIOME}:2:12: error: unknown density Type "Summ"\n'
            '    {"Type": "Summ"}}}\n'
            "             ^\n"
            'note: did you mean "Sum"?\n',
        )

    def test_an_import_cycle(self):
        loop = f"pack/{GENERATOR}/Density/Loop.json"
        self.write(loop, '{"Type": "Abs", "ExportAs": "A", "Inputs": [\n{"Type": "Imported", "Name": "A"}]}')
        self.write(WORLD, world(biome({"Type": "Imported", "Name": "A"})))
        self.expect(WORLD, f'{loop}:2:30: error: "A" ends up importing itself')

    def test_a_missing_biome(self):
        self.write(BIOME, biome(below(1)))
        self.write(WORLD, '{"Type": "NoiseRange",\n"DefaultBiome": "Lnad"}')
        self.expect(WORLD, f'{WORLD}:2:17: error: no pack has the biome "Lnad"')

    def test_a_missing_file(self):
        self.expect("absent.json", "absent.json: error: cannot read the file: No such file or directory")

    def test_a_folder(self):
        self.write(WORLD, world({}))
        self.expect("pack", "pack: error: cannot read the file: Is a directory",
                    render="pack is a folder without region files", dump="pack is a folder without region files")

    def test_a_missing_pack_or_id(self):
        self.write(WORLD, world({}))
        self.assertIn('cannot open the pack "absent"', self.refused("check", WORLD, "--pack=absent"))
        self.assertIn('did you mean "Main"?', self.refused("check", "Mian", "--pack=pack"))
        self.assertIn('the packs have "Main"\n', self.refused("check", "Overworld", "--pack=pack"))

    def test_a_broken_graph(self):
        self.assertIn("g.json:1:10: error: ", self.refused("eval", self.write("g.json", '{"Type": 5}')))


class BadLibrary(Case):
    def expect(self, library, message):
        self.write("out.png", "old")
        self.assertIn(f"wgc: error: {library} {message}", self.refused("render", library, "-o", "out.png"))
        self.assertEqual(self.read("out.png"), b"old")

    def test_not_a_library(self):
        self.expect("absent.so", "cannot be read")
        self.expect(self.write("empty.so", ""), "is empty")
        self.expect(self.write("text.so", "{}"), "is not a compiled world")
        (self.folder / "folder.so").mkdir()
        self.assertIn("folder.so is not a regular file", self.refused("bench", "folder.so"))

    def test_a_foreign_library_is_not_run(self):
        self.write("f.c", '#include <stdio.h>\n__attribute__((constructor)) void f(void) { fopen("ran", "w"); }')
        self.run_program(CC, "-shared", "-fPIC", "f.c", "-o", "foreign.so")
        self.expect("foreign.so", "is a library, but not a world")
        self.assertNotIn("ran", self.files())

    def test_cut_short_or_altered(self):
        good = self.read(self.compile(HILLS, "--cpu=x86-64-v2"))

        def altered(at):
            return self.write("altered.so", good[:at] + bytes([good[at] ^ 1]) + good[at + 1:])

        for size in [4, 63, 64, 4096, len(good) // 2, len(good) - 1]:
            with self.subTest(size=size):
                self.expect(self.write("short.so", good[:size]), "is cut short")
        headers = self.run_program("readelf", "--segments", "--wide", "world.so").stdout
        segments = re.findall(r"LOAD +(\S+) \S+ \S+ (\S+)", headers)
        self.assertGreater(len(segments), 2)
        for at in [good.index(b"Soil_Grass"), *(int(start, 16) + int(size, 16) - 1 for start, size in segments)]:
            with self.subTest(at=at):
                self.expect(altered(at), "is damaged")
        self.expect(altered(18), "was built for another architecture")

    def test_stripping_and_renaming_do_no_harm(self):
        self.run_program("strip", self.compile(HILLS, "--cpu=x86-64-v2"), "-o", "stripped")
        self.assertEqual(self.chunk("stripped"), self.chunk("world.so"))

    def test_a_library_is_no_source(self):
        self.compile(HILLS, "--cpu=x86-64-v2")
        for command in [["check"], ["ir"], ["eval"], ["compile", "-o", "again.so"], ["bench", "--compare"]]:
            self.assertIn("needs a world's source", self.refused(*command, "world.so"))
