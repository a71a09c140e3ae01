"""The part of wgc.h that tests call from Python."""

import ctypes
import json
from ctypes import POINTER, byref, c_char_p, c_int32, c_int64, c_uint16, c_uint32, c_uint64, c_void_p
from pathlib import Path

from support import Case, Json

Cell = tuple[int, int, int]


class Options(ctypes.Structure):
    _fields_ = [("size", c_uint32), ("max_cpu_level", c_uint32), ("store_bytes", c_uint64),
                ("seed_override", c_char_p), ("message", c_char_p), ("message_size", ctypes.c_size_t)]


class Section(ctypes.Structure):
    _fields_ = [("palette_size", c_uint32), ("palette", POINTER(c_uint16)), ("indices", POINTER(c_uint16))]


class BlockEntity(ctypes.Structure):
    _fields_ = [("x", c_int32), ("y", c_int32), ("z", c_int32), ("json", c_char_p)]


class Chunk(ctypes.Structure):
    _fields_ = [("x", c_int32), ("z", c_int32), ("blocks", POINTER(Section)), ("environments", c_void_p),
                ("biomes", c_void_p), ("tints", c_void_p), ("block_entity_count", c_uint32),
                ("entity_count", c_uint32), ("block_entities", POINTER(BlockEntity))]

    def contents(self) -> dict[Cell, Json]:
        return {(e.x, e.y, e.z): json.loads(e.json) for e in self.block_entities[:self.block_entity_count]}


class OpenWorld:
    """Lasts until the end of the test, and so do its chunks."""

    def __init__(self, test: Case, library: Path, seed: int, store_bytes: int = 0) -> None:
        self.test = test
        self.api = ctypes.CDLL(str(library))
        self.api.wgc_compiled_program.restype = c_void_p
        self.api.wgc_get_material.restype = POINTER(c_char_p)
        self.world = c_void_p()
        options = Options(ctypes.sizeof(Options), 0, store_bytes)
        program = c_void_p(self.api.wgc_compiled_program())
        test.assertEqual(self.api.wgc_open(program, c_int64(seed), byref(options), byref(self.world)), 0)
        test.addCleanup(self.api.wgc_close, self.world)

    def chunk(self, x: int, z: int) -> Chunk:
        chunk = POINTER(Chunk)()
        self.test.assertEqual(self.api.wgc_generate_chunk(self.world, x, z, byref(chunk)), 0)
        self.test.addCleanup(self.api.wgc_free_chunk, chunk)
        return chunk.contents

    def height_at(self, x: int, z: int) -> int:
        height = c_int32()
        self.test.assertEqual(self.api.wgc_height_at(self.world, x, z, byref(height)), 0)
        return height.value

    def block_at(self, x: int, y: int, z: int) -> str:
        material = c_uint32()
        self.test.assertEqual(self.api.wgc_block_at(self.world, x, y, z, byref(material)), 0)
        return str(self.api.wgc_get_material(self.world, material)[0].decode())
