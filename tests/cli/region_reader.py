"""A second reader of region files, which follows docs/regions.md and shares no code with wgc."""

import ctypes
import io
import struct
from collections.abc import Callable
from typing import Any

from support import Json

XXHASH, ZSTD = ctypes.CDLL("libxxhash.so.0"), ctypes.CDLL("libzstd.so.1")
XXHASH.XXH3_64bits.restype = ZSTD.ZSTD_getFrameContentSize.restype = ctypes.c_uint64


def checksum(data: bytes) -> bytes:
    return struct.pack("<Q", XXHASH.XXH3_64bits(data, ctypes.c_size_t(len(data))))


def decompress(frame: bytes) -> bytes:
    size = ctypes.c_size_t(len(frame))
    content = ctypes.create_string_buffer(ZSTD.ZSTD_getFrameContentSize(frame, size))
    assert ZSTD.ZSTD_decompress(content, ctypes.c_size_t(len(content)), frame, size) == len(content)
    return content.raw


def compress(content: bytes) -> bytes:
    frame = ctypes.create_string_buffer(2 * len(content) + 100)
    size = ZSTD.ZSTD_compress(frame, ctypes.c_size_t(len(frame)), content, ctypes.c_size_t(len(content)), 1)
    return frame.raw[:size]


class Reader(io.BytesIO):
    def numbers(self, layout: str) -> tuple[Any, ...]:
        return struct.unpack("<" + layout, self.read(struct.calcsize("<" + layout)))

    def number(self, layout: str) -> Any:
        return self.numbers(layout)[0]

    def text(self) -> str:
        return self.read(self.number("I")).decode()

    def optional_text(self) -> str | None:
        return self.text() if self.number("B") else None

    def items(self, take: Callable[["Reader"], Any]) -> list[Any]:
        return [take(self) for _ in range(self.number("I"))]

    def sealed(self, size: int) -> "Reader":
        content = self.read(size)
        assert self.read(8) == checksum(content)
        return Reader(content)

    def part(self, head: "Reader") -> dict[str, "Reader"]:
        """The records of the next part, whose size and checksum come next in the head."""
        frame = self.read(head.number("I"))
        assert head.read(8) == checksum(frame)
        content, records = Reader(decompress(frame)), {}
        while tag := content.read(4):
            records[tag.decode()] = Reader(content.read(content.number("I")))
        return records

    def section(self) -> list[int]:
        palette = self.numbers(f"{self.number('H')}H")
        if len(palette) == 1:
            return list(palette) * 4096
        bits = next(bits for bits in (1, 2, 4, 8, 16) if len(palette) <= 1 << bits)
        level, cells = [palette[0]] * 256, []
        for stored in self.numbers("16H"):
            for z in range(16):
                if stored >> z & 1:
                    row = int.from_bytes(self.read(2 * bits), "little")
                    level[16 * z:16 * z + 16] = [palette[(row >> bits * x) % (1 << bits)] for x in range(16)]
            cells += level
        return cells

    def layer(self, names: list[Any]) -> list[Any]:
        """In the order of `wgc dump`."""
        sections = [self.section() for _ in range(80)]
        return [names[value] for z in range(32) for x in range(32) for section in sections[x // 16 + 2 * (z // 16)::4]
                for value in section[x % 16 + 16 * (z % 16)::256]]


def read_region(data: bytes) -> Json:
    file = Reader(data)
    magic, version, head_size = file.sealed(16).numbers("8sII")
    assert (magic, version) == (b"\x89WGCR\r\n\x1a", 1)
    head = file.sealed(head_size)
    x, z, seed = head.numbers("iiq")
    region: Json = {"seed": seed, "seed_override": head.optional_text(), "fingerprint": head.text(), "chunks": {}}
    names = file.part(head)
    materials = names["MATS"].items(lambda r: (r.text(), r.optional_text(), r.optional_text(), *r.numbers("BBB")))
    biomes, environments = names["BIOS"].items(Reader.text), names["ENVS"].items(Reader.text)
    for _ in range(head.number("I")):
        slot = head.number("H")
        records = file.part(head)
        region["chunks"][32 * x + slot % 32, 32 * z + slot // 32] = {
            "blocks": records["BLCK"].layer(materials),
            "environments": records["ENVI"].layer(environments),
            "biomes": [biomes[index] for index in records["BIOM"].numbers("1024H")],
            "tints": list(records["TINT"].numbers("1024I")),
            "block_entities": records["BENT"].items(lambda r: (*r.numbers("iii"), r.text())),
            "entities": records["ENTS"].items(lambda r: (*r.numbers("ddd"), r.text())),
        }
    assert not file.read()
    return region
