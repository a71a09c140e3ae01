"""What the tests of classic worlds, ores and population share."""

import json
from collections.abc import Iterable, Iterator
from itertools import groupby, product

from c_api import Cell
from support import HEIGHT, Case, Json, cells

Spot = tuple[int, int]
Columns = dict[Spot, list[str]]
LEVELS = 128


def square(first: int, end: int) -> list[Spot]:
    return list(product(range(first, end), repeat=2))


def columns_of(layer: Json, corner: Spot, height: int) -> Columns:
    names = cells(layer)
    return {(corner[0] + i % 32, corner[1] + i // 32): names[i * height:(i + 1) * height] for i in range(1024)}


def cells_named(chunks: Iterable[Json], wanted: str) -> set[Cell]:
    def numbers(layer: Json) -> Iterator[int]:
        start = 0
        for index, count in zip(layer["runs"][::2], layer["runs"][1::2]):
            if layer["palette"][index] == wanted:
                yield from range(start, start + count)
            start += count

    return {(32 * chunk["x"] + n // HEIGHT % 32, n % HEIGHT, 32 * chunk["z"] + n // HEIGHT // 32)
            for chunk in chunks for n in numbers(chunk["blocks"])}


def area_file(seed: int, chunk: Spot, columns: Iterable[list[str]], **keys: object) -> Json:
    """The input of wgc populate, from 32 x 32 columns with x fastest."""
    palette: dict[str, int] = {}
    runs: list[int] = []
    for column in columns:
        for name, run in groupby(column):
            runs += [palette.setdefault(name, len(palette)), len(list(run))]
    return {"seed": seed, "chunk": chunk, "blocks": {"palette": list(palette), "runs": runs}, **keys}


class DecorationCase(Case):
    def classic(self, **keys: object) -> str:
        """JSON is YAML too."""
        return self.write("chunk_config.yaml", {"ChunkGeneration": keys})

    def dump(self, world: str, seed: int, chunks: Iterable[Spot], backend: str = "interp") -> list[Json]:
        words = [f"--chunk={x},{z}" for x, z in chunks] + ([f"--backend={backend}"] if backend else [])
        return [json.loads(line) for line in self.wgc("dump", world, f"--seed={seed}", *words).stdout.splitlines()]

    def columns(self, world: str, seed: int, chunks: Iterable[Spot]) -> Columns:
        found: Columns = {}
        for chunk in self.dump(world, seed, chunks):
            found |= columns_of(chunk["blocks"], (32 * chunk["x"], 32 * chunk["z"]), HEIGHT)
        return found

    def populate(self, area: Json, steps: list[Json] | None = None) -> Json:
        words = [] if steps is None else ["--steps", self.write("steps.json", {"Steps": steps})]
        result: Json = json.loads(self.wgc("populate", self.write("area.json", area), *words).stdout)
        return result

    def beta_steps(self) -> list[Json]:
        return list(json.loads(self.wgc("populate", "--print-steps").stdout)["Steps"])
