"""What the end-to-end tests share: running wgc in a folder of the test's own, and writing small worlds.

To run one file by hand, from this folder: python3 -m unittest test_dump
"""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
WGC = Path(os.environ.get("WGC", ROOT / "build/wgc")).resolve()
CC = os.environ.get("CC", "clang-19")
HILLS = ROOT / "examples/hills.json"
GENERATOR = "Server/HytaleGenerator"
HEIGHT = 320

Json = dict[str, Any]
Result = subprocess.CompletedProcess[str]


class Case(unittest.TestCase):
    """Each test starts in an empty folder, to which all paths are relative."""

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="wgc-test-")))

    def write(self, name: str, content: Json | str | bytes) -> str:
        if isinstance(content, dict):
            content = json.dumps(content)
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def read(self, name: str) -> bytes:
        return (self.folder / name).read_bytes()

    def files(self) -> list[str]:
        return sorted(path.name for path in self.folder.iterdir())

    def run_program(self, *words: str | Path, status: int = 0, stdin: str = "", **options: Any) -> Result:
        """Checks the exit status. `options` are those of subprocess.run."""
        options.setdefault("stdout", subprocess.PIPE)
        result = subprocess.run(
            words, cwd=self.folder, input=stdin, stderr=subprocess.PIPE, text=True, timeout=120, check=False, **options
        )
        self.assertEqual(result.returncode, status, f"{words}\n{result.stderr}")
        return result

    def wgc(self, *words: str | Path, **options: Any) -> Result:
        return self.run_program(WGC, *words, **options)

    def refused(self, *words: str | Path, status: int = 1, **options: Any) -> str:
        """The message of a command that must fail, with no result and without blaming itself."""
        result = self.wgc(*words, status=status, **options)
        self.assertFalse(result.stdout)
        self.assertNotIn("internal error", result.stderr)
        return result.stderr

    def compile(self, world: str | Path, *words: str, output: str = "world.so") -> str:
        self.wgc("compile", world, "-o", output, *words)
        return output

    def chunk(self, world: str | Path, *words: str, at: str = "0,0") -> Json:
        chunk: Json = json.loads(self.wgc("dump", world, *words, f"--chunk={at}").stdout)
        return chunk


def node(type_name: str, *inputs: Json, **keys: Any) -> Json:
    return {"Type": type_name, **keys, **({"Inputs": inputs} if inputs else {})}


def below(height: float) -> Json:
    """A density that is solid under this height."""
    return node("Sum", node("Constant", Value=height), node("Inverter", node("YValue")))


def biome(density: Json, block: str = "Rock", **keys: Any) -> Json:
    return {
        "Terrain": node("DAOTerrain", Density=density),
        "MaterialProvider": node("Solidity", Solid=node("Constant", Material={"Solid": block})),
        **keys,
    }


def world(default_biome: Json | str, **keys: Any) -> Json:
    return node("NoiseRange", DefaultBiome=default_biome, **keys)


def cells(layer: Json) -> list[str]:
    """The name in each cell of a dumped layer."""
    names: list[str] = []
    for index, count in zip(layer["runs"][::2], layer["runs"][1::2], strict=True):
        names += [layer["palette"][index]] * count
    return names


def column(layer: Json, x: int = 0, z: int = 0) -> list[str]:
    start = (x + 32 * z) * HEIGHT
    return cells(layer)[start:start + HEIGHT]
