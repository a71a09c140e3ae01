"""Small world masks for the tests."""

import json
import struct
import zlib
from collections.abc import Sequence
from typing import Any

from support import ROOT, Case, Json

EXAMPLE_PACK = ROOT / "examples/masks"
EXAMPLE = EXAMPLE_PACK / "Server/World/Skerries/World.json"
MAPPING = {"#000001": "Land", "#000002": "Shore", "#000003": "Shallows", "#000004": "Sea"}


def level(value: float) -> Json:
    """A node that has this value everywhere."""
    return {"NoiseType": "CONSTANT", "Value": 2 * value - 1}


def climate(**keys: Any) -> Json:
    palette = {"Color": "#000001", "Shore": "#000002", "ShallowOcean": "#000003", "Ocean": "#000004"}
    return {"Name": "Mild", "Points": [{}], **palette, **keys}


def mask(continent: Json | None = None, climates: list[Json] | None = None, **keys: Any) -> Json:
    noise = {"Continent": continent or level(0), "Temperature": level(0), "Intensity": level(0), "Thresholds": {}}
    return {"Noise": noise, "Climate": {"Climates": [climate()] if climates is None else climates}, **keys}


def png(rows: Sequence[Sequence[int]], size: tuple[int, int] | None = None, colour_type: int = 2) -> bytes:
    """`size` and `colour_type` change only the header."""

    def chunk(body: bytes) -> bytes:
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    header = struct.pack(">IIBBBBB", *(size or (len(rows[0]), len(rows))), 8, colour_type, 0, 0, 0)
    pixels = b"".join(b"\0" + b"".join(colour.to_bytes(3, "big") for colour in row) for row in rows)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR" + header) + chunk(b"IDAT" + zlib.compress(pixels)) + chunk(b"IEND")


class MaskCase(Case):
    def masks(self, content: Json | None = None, folder: str = "w", zones: Json | None = None, **keys: Any) -> str:
        """Writes a world folder. `keys` are those of World.json."""
        self.write(f"{folder}/Mask.json", json.dumps(content or mask(), indent=1))
        self.write(f"{folder}/Zones.json", zones or {"MaskMapping": MAPPING})
        return self.write(f"{folder}/World.json", {"Masks": "Mask.json", **keys})

    def sample(self, world: Any, *words: Any, at: Sequence[tuple[int, int]] = ((0, 0),)) -> list[Json]:
        lines = self.wgc("zones", world, *words, stdin="".join(f"{x} {z}\n" for x, z in at)).stdout.splitlines()
        return [json.loads(line) for line in lines]

    def unique(self, world: Any, *words: Any) -> Json:
        places: Json = json.loads(self.wgc("zones", world, "--unique", *words).stdout)
        return places
