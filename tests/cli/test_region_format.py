"""Format 1 of region files. format1/ was written by wgc 1.0.0 from the world below, and must never be replaced."""

import json
import struct
from pathlib import Path

from prop_support import PropCase, WORLD, field, new_prefab, prefab
from region_reader import checksum, compress, read_region
from support import HEIGHT, Case, below, biome, cells, node, world

KEPT = Path(__file__).with_name("format1")
NAME = "r.-1.1.wgcr"
CHUNKS = [(-2, 33), (-1, 33)]
ANCHOR = (-32, 16, 1056)  # in a corner of the second chunk
SEED, OVERRIDE = -5, "Grüße"
CHEST, SHEEP = {"Items": ["Äpfel"]}, {"Components": {"Transform": {"Position": {"X": 1.5, "Y": 2.25, "Z": 3.5}}}}

# With the air, the sections above the ground get palettes for every width of index.
ROWS = {(i % 16, 16 * level + i // 256, i // 16 % 16): f"B{i}"
        for level, count in enumerate([1, 3, 15, 255, 256]) for i in range(count)}


def material(block, fluid=None, components=None, rotation=0, fluid_level=0, support=0):
    return block, fluid, components, rotation, fluid_level, support


def stated_blocks(chunk):
    blocks = ([material("Rock")] * 10 + [material("Empty")] * (HEIGHT - 10)) * 1024
    if chunk == CHUNKS[1]:
        chest = material("Chest", "Water", CHEST, rotation=5, fluid_level=3, support=2)
        for (x, y, z), each in ({at: material(name) for at, name in ROWS.items()} | {(20, 1, 17): chest}).items():
            blocks[ANCHOR[1] + y + HEIGHT * (x + 32 * z)] = each
    return blocks


def parsed(text):
    return text and json.loads(text)


class Format1(PropCase):
    def generate(self):
        chest = {"name": "Chest", "rotation": 5, "support": 2, "components": CHEST}
        water = {"x": 20, "y": 1, "z": 17, "name": "Water", "level": 3}
        self.write_prefab("All.json", prefab(ROWS | {(20, 1, 17): chest}, fluids=[water], entities=[SHEEP]))
        land = biome(below(10), Name="Land", Props=[field(new_prefab("All.json"), [ANCHOR])],
                     EnvironmentProvider=node("Constant", Environment="Meadow"),
                     TintProvider=node("Constant", Color="#123456"))
        self.write("pack/Server/HytaleGenerator/Biomes/Land.json", land)
        self.wgc("generate", self.write(WORLD, world("Land")), "--dialect=2026.03", "--area=-2,33,2,1", "-o", "out",
                 f"--seed={SEED}", f"--seed-override={OVERRIDE}")
        return self.read(f"out/{NAME}")

    def assert_as_stated(self, data):
        region = read_region(data)
        self.assertEqual((region["seed"], region["seed_override"], list(region["chunks"])), (SEED, OVERRIDE, CHUNKS))
        for at, chunk in region["chunks"].items():
            blocks = [(block, fluid, parsed(text), *rest) for block, fluid, text, *rest in chunk["blocks"]]
            self.assertTrue(blocks == stated_blocks(at))
            self.assertEqual([set(chunk[layer]) for layer in ("environments", "biomes", "tints")],
                             [{"Meadow"}, {"Land"}, {0xFF123456}])
        found = [[(x, y, z, parsed(text)) for x, y, z, text in region["chunks"][at][kind]]
                 for at in CHUNKS for kind in ("block_entities", "entities")]
        self.assertEqual(found, [[], [], [(-12, 17, 1073, CHEST)], [(-30.5, 18.25, 1059.5, SHEEP)]])

    def test_the_kept_file_is_as_documented(self):
        self.assert_as_stated((KEPT / NAME).read_bytes())

    def test_wgc_writes_as_documented(self):
        self.assert_as_stated(self.generate())

    def test_wgc_reads_the_kept_file(self):
        self.assertEqual(self.wgc("verify", KEPT).stdout,
                         f"world 57a51fd995aa89f7dfb654a308a260f3 with seed {SEED} and seed override '{OVERRIDE}'\n"
                         "regions: 1, sound chunks: 2, problems: 0\n")
        for x, z in CHUNKS:
            chunk = self.chunk(KEPT, at=f"{x},{z}")
            names = ["Chest@5|Water" if block == "Chest" else block for block, *_ in stated_blocks((x, z))]
            self.assertTrue(cells(chunk["blocks"]) == names)
            self.assertEqual([chunk[layer]["palette"] for layer in ("environments", "biomes", "tints")],
                             [["Meadow"], ["Land"], ["#123456"]])


def sized(content):
    return struct.pack("<I", len(content)) + content


class OtherWriters(Case):
    """Files with right checksums that this wgc did not write."""

    UNIFORM = struct.pack("<HH", 1, 0)

    def write_region(self, more_head=b"", **changes):
        names = {"MATS": b"\2\0\0\0" + sized(b"Empty") + bytes(5) + sized(b"Rock") + bytes(5),
                 "BIOS": b"\1\0\0\0" + sized(b"Land"), "ENVS": b"\1\0\0\0" + sized(b"Unknown")}
        chunk = {"BLCK": self.UNIFORM * 80, "ENVI": self.UNIFORM * 80, "BIOM": bytes(2048), "TINT": bytes(4096),
                 "BENT": bytes(4), "ENTS": bytes(4)} | changes
        parts = [compress(b"".join(tag.encode() + sized(content) for tag, content in sorted(records.items())))
                 for records in (names, chunk)]
        entries = [struct.pack("<I", len(part)) + checksum(part) for part in parts]
        head = bytes(17) + sized(b"0" * 32) + entries[0] + struct.pack("<IH", 1, 0) + entries[1] + more_head
        preamble = b"\x89WGCR\r\n\x1a" + struct.pack("<II", 1, len(head))
        self.write("out/r.0.0.wgcr", preamble + checksum(preamble) + head + checksum(head) + b"".join(parts))

    def test_additions_are_skipped(self):
        self.write_region(b"later", ADDS=b"later", BLCK=struct.pack("<HH", 1, 1) * 80 + b"later")
        self.assertEqual(self.chunk("out")["blocks"], {"palette": ["Rock"], "runs": [0, 1024 * HEIGHT]})

    def test_impossible_content_is_damage(self):
        for changes, cause in [
            ({"BLCK": self.UNIFORM * 79}, "ends too early"),
            ({"BLCK": bytes(2)}, "impossible size"),
            ({"BLCK": struct.pack("<HH", 1, 2)}, "without a name"),
            ({"BLCK": struct.pack("<HHH", 2, 9, 0)}, "out of order"),
            ({"BIOM": b"\1" * 2048}, "biome has no name"),
            ({"ENTS": b"\xff" * 4}, "ends too early"),
        ]:
            self.write_region(**changes)
            self.assertIn(cause, self.refused("dump", "out", "--chunk=0,0"))
