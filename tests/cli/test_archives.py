"""A pack in a .zip or .jar gives what its folder gives, however it was packed."""

import io
import json
import stat
import struct
import warnings
import zipfile

from support import GENERATOR, Case, below, biome, column, world

LAND = f"{GENERATOR}/Biomes/Land.json"
MAIN = f"{GENERATOR}/WorldStructures/Main.json"
FILES = {LAND: biome(below(3), "Chalk"), MAIN: world("Land")}
FLAGS, CHECKSUM, SIZE = 8, 16, 24  # places in an entry's record


def zipped(entries, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of repeated names
        for name, content in entries.items() if isinstance(entries, dict) else entries:
            archive.writestr(name, json.dumps(content) if isinstance(content, dict) else content)
    return buffer.getvalue()


def forged(archive, place, value):
    """With another value in the record of the first entry."""
    at = archive.index(b"PK\1\2") + place
    return archive[:at] + struct.pack("<I", value) + archive[at + 4:]


def inside(folder, files):
    return {folder + name: content for name, content in files.items()}


class Archives(Case):
    def loads(self, *words):
        """Gives the warnings."""
        result = self.wgc("dump", *words, "--backend=interp", "--chunk=0,0")
        self.assertEqual(column(json.loads(result.stdout)["blocks"])[:4], ["Chalk"] * 3 + ["Empty"])
        return result.stderr

    def warnings_of(self, archive):
        return self.loads("Main", "--pack", self.write("p.zip", archive))

    def refusal_of(self, archive):
        return self.refused("check", "Main", "--pack", self.write("p.zip", archive))

    def test_every_way_of_packing(self):
        ways = {
            "stored": zipped(FILES, zipfile.ZIP_STORED),
            "jar": zipped({"META-INF/MANIFEST.MF": "", "a/B.class": b"\xca\xfe", "Server/": "", **FILES}),
            "a folder around": zipped({"README.txt": "", **inside("Mon thé v2/", FILES)}),
            "a repository": zipped(inside("mod-main/src/main/resources/", FILES)),
            "backslashes": zipped({f"mod/{name}".replace("/", "\\"): FILES[name] for name in FILES}),
            "dots and slashes": zipped({f"./{LAND}": FILES[LAND], f"/{MAIN}": FILES[MAIN]}),
            "macOS": zipped({**inside("mod/", FILES), f"__MACOSX/{LAND}": "?", f"mod/{GENERATOR}/Biomes/._a.json": ""}),
            "the same twice": zipped([*FILES.items(), *FILES.items()]),
        }
        for way, archive in ways.items():
            with self.subTest(way):
                self.assertEqual(self.loads("Main", "--pack", self.write("mes données/a b.jar", archive)), "")

    def test_a_path_may_lead_into_an_archive(self):
        self.write("p.zip", zipped(inside("mod/", FILES)))
        self.assertEqual(self.loads(f"p.zip/mod/{MAIN}"), "")
        self.assertEqual(self.loads(f"p.zip/mod/{MAIN}", "--pack=p.zip"), "")
        self.assertIn("the archive does not hold it", self.refused("check", "p.zip/absent.json"))
        self.assertIn("give it with --pack", self.refused("check", "p.zip"))

    def test_of_several_packs_one_is_named(self):
        archive = zipped({**inside("a/", FILES), f"b/{LAND}": {}})
        self.assertIn('2 packs; name one, such as "p.zip/a/"', self.refusal_of(archive))
        self.loads("Main", "--pack=p.zip/a")

    def test_a_message_names_the_entry(self):
        self.assertIn(f"p.zip/mod/{LAND}:1:2: error", self.refusal_of(zipped(inside("mod/", {**FILES, LAND: "{?"}))))

    def test_a_name_in_a_code_page(self):
        archive = zipped({f"{GENERATOR}/Biomes/For?t.json": FILES[LAND], MAIN: world("Forêt")})
        self.assertIn("code page 437", self.warnings_of(archive.replace(b"For?t", "Forêt".encode("cp437"))))

    def test_the_last_of_two_entries_counts(self):
        self.assertIn("stored twice", self.warnings_of(zipped([(LAND, biome(below(9))), *FILES.items()])))

    def test_links_and_escaping_paths_are_left_out(self):
        link = zipfile.ZipInfo(f"{GENERATOR}/Biomes/more/Land.json")
        link.external_attr = (stat.S_IFLNK | 0o777) << 16
        messages = self.warnings_of(zipped([*FILES.items(), (link, "../Land.json"), (f"a/../{LAND}", {})]))
        self.assertIn("is a link", messages)
        self.assertIn('its path has ".."', messages)

    def test_damage_is_an_error_even_in_a_file_that_is_not_mentioned(self):
        good = zipped({f"{GENERATOR}/Density/Other.json": "{}" + " " * 5000, **FILES})
        for archive, words in [(forged(good, FLAGS, 1), "encrypted"), (forged(good, CHECKSUM, 1), "CRC"),
                               (forged(good, SIZE, 10), "not the 10 bytes"), (good[:-30], "complete .zip"),
                               (b"", "complete .zip"), (zipped(FILES, zipfile.ZIP_LZMA), "use Deflate"),
                               (zipped({"notes.txt": ""}), "neither a folder Server")]:
            with self.subTest(words):
                self.assertIn(words, self.refusal_of(archive))

    def test_limits(self):
        self.assertIn("limit of 32 MiB", self.refusal_of(forged(zipped(FILES), SIZE, 33 << 20)))
        self.assertIn("unpacks to more than the limit", self.refusal_of(forged(zipped(FILES), SIZE, 1 << 30)))
        one = zipped({"a": ""})
        start, end = one.index(b"PK\1\2"), one.index(b"PK\5\6")
        for count, words in [(250_001, "entries, more than the limit"), (720_000, "list of entries is larger")]:
            records = one[start:end] * count
            ending = struct.pack("<4s4H2IH", b"PK\5\6", 0, 0, count % 65536, count % 65536, len(records), start, 0)
            self.assertIn(words, self.refusal_of(one[:start] + records + ending))
