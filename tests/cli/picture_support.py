"""Reads the pictures that wgc writes."""

import struct
import zlib

Picture = list[list[str]]  # rows of "#rrggbb"
BACKDROP = "#14161a"


def predicted(method: int, left: int, above: int, corner: int) -> int:
    if method == 4:
        return min((left, above, corner), key=lambda each: abs(left + above - corner - each))
    return (0, left, above, (left + above) // 2)[method]


def read_png(data: bytes) -> Picture:
    """Of 8-bit RGB without interlacing."""
    width, height = struct.unpack_from(">II", data, 16)
    packed, at = b"", 8
    while at < len(data):
        length, kind = struct.unpack_from(">I4s", data, at)
        packed += data[at + 8:at + 8 + length] if kind == b"IDAT" else b""
        at += length + 12
    raw, stride = zlib.decompress(packed), 1 + 3 * width
    rows, above = [], bytearray(3 + 3 * width)
    for start in range(0, height * stride, stride):
        row = bytearray(3) + raw[start + 1:start + stride]
        for i in range(3, len(row)):
            row[i] = (row[i] + predicted(raw[start], row[i - 3], above[i], above[i - 3])) % 256
        rows.append([f"#{row[i:i + 3].hex()}" for i in range(3, len(row), 3)])
        above = row
    return rows


def channels(colour: str) -> tuple[int, ...]:
    return tuple(bytes.fromhex(colour[1:]))


def drawn(picture: Picture) -> dict[tuple[int, int], str]:
    """All but the backdrop, by column and row."""
    return {(u, v): colour for v, row in enumerate(picture) for u, colour in enumerate(row) if colour != BACKDROP}
