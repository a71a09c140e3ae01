"""The cache of compiled code saves time, and changes nothing else."""

import os

from support import Case, below, biome, node, world


def two_biomes(height):
    ranges = [{"Min": 0, "Max": 1, "Biome": biome(below(height))}]
    return world(biome(node("SimplexNoise3D", ScaleXZ=40, ScaleY=40)), Biomes=ranges, Density=node("SimplexNoise2D"))


class Cache(Case):
    def dump(self, height, *words):
        self.write("world.json", two_biomes(height))
        environment = {**os.environ, "WGC_CACHE_DIR": str(self.folder / "cache")}
        return self.wgc("dump", "world.json", "--chunk=0,0", *words, env=environment).stdout

    def entries(self):
        return {path.name: path.stat().st_ino for path in (self.folder / "cache").glob("llvmcache-*")}

    def test_an_unchanged_world_compiles_nothing(self):
        first = self.dump(50)
        entries = self.entries()
        self.assertEqual(len(entries), 3)
        self.assertEqual(self.dump(50), first)
        self.assertEqual(self.entries(), entries)

    def test_an_edit_compiles_only_its_biome(self):
        self.dump(50)
        before = self.entries()
        edited = two_biomes(50)
        edited["DefaultBiome"]["Terrain"]["Density"] = node("Abs", node("SimplexNoise3D", ScaleXZ=40))
        self.write("world.json", edited)
        self.wgc("dump", "world.json", "--chunk=0,0", env={**os.environ, "WGC_CACHE_DIR": str(self.folder / "cache")})
        self.assertEqual(len(self.entries().items() - before.items()), 1)

    def test_damaged_entries_are_compiled_again(self):
        expected = self.dump(50)
        first, second, third = (self.folder / "cache" / name for name in self.entries())
        third.write_bytes(second.read_bytes())
        second.write_bytes(second.read_bytes().replace(b"\x48", b"\xcc"))
        first.write_bytes(b"")
        before = self.entries()
        self.assertEqual(self.dump(50), expected)
        self.assertNotEqual(first.read_bytes(), b"")
        self.assertEqual(self.entries().keys(), before.keys())

    def test_no_cache_leaves_nothing_behind(self):
        self.dump(50, "--no-cache")
        self.assertEqual(self.files(), ["world.json"])

    def test_a_folder_that_others_can_write_is_not_used(self):
        (self.folder / "cache").mkdir()
        (self.folder / "cache").chmod(0o777)
        self.dump(50)
        self.assertEqual(self.entries(), {})

    def test_a_file_in_the_place_of_the_folder_does_no_harm(self):
        expected = self.dump(50, "--no-cache")
        self.write("cache", "mine")
        self.assertEqual(self.dump(50), expected)
        self.assertEqual(self.read("cache"), b"mine")
