"""Small worlds of props, and the cells that they write."""

import itertools
import json
from collections.abc import Iterable, Sequence
from typing import Any

from dice import WORLD_SEED
from support import GENERATOR, HEIGHT, Case, Json, below, biome, node, world

Cell = tuple[int, int, int]
Vector = Sequence[float]
Blocks = dict[Cell, str]

BASELINE, LATER = "2026.02", "2026.03"
WORLD = f"pack/{GENERATOR}/WorldStructures/Main.json"
HERE = (12, 50, 12)  # in the middle of a tile
SCATTERED = [(x, 20 + 7 * x + z, z) for x in range(4, 32, 8) for z in range(4, 32, 8)]  # one in each tile of a chunk
ALWAYS = node("Constant", Value=True)
ORIGIN = node("Origin")
ANGLES = ["None", "Ninety", "OneEighty", "TwoSeventy"]


def xyz(vector: Vector) -> Json:
    return dict(zip("XYZ", vector, strict=True))


def moved(cell: Cell, offset: Sequence[int]) -> Cell:
    return cell[0] + offset[0], cell[1] + offset[1], cell[2] + offset[2]


def box(low: Cell, high: Cell) -> list[Cell]:
    return list(itertools.product(range(low[0], high[0]), range(low[1], high[1]), range(low[2], high[2])))


def bounds(a: Vector, b: Vector) -> Json:
    return {"PointA": xyz(a), "PointB": xyz(b)}


def span(low: float, high: float) -> Json:
    return {"MinInclusive": low, "MaxExclusive": high}


def rotation(yaw: int = 0, pitch: int = 0, roll: int = 0) -> Json:
    return {"Yaw": ANGLES[yaw], "Pitch": ANGLES[pitch], "Roll": ANGLES[roll]}


def turned(name: str, index: int) -> str:
    return f"{name}@{index}" if index else name


def solid(name: str) -> Json:
    """A material provider."""
    return node("Constant", Material={"Solid": name})


def block_set(*names: str, inclusive: bool = True) -> Json:
    return {"Inclusive": inclusive, "Materials": [{"Solid": name} for name in names]}


def is_block(name: str, offset: Vector | None = None) -> Json:
    pattern = node("BlockType", Material={"Solid": name})
    return node("Offset", Offset=xyz(offset), Pattern=pattern) if offset else pattern


def listed(*points: Vector) -> Json:
    return node("List", Positions=[xyz(point) for point in points])


def manual(blocks: Blocks) -> Json:
    return node("Manual", Blocks=[{"Position": xyz(at), "Material": {"Solid": name}} for at, name in blocks.items()])


def mark(name: str = "Mark") -> Json:
    return manual({(0, 0, 0): name})


def facing(pattern: Json = ALWAYS, degrees: int = 0) -> Json:
    return node("Static", Pattern=pattern, Rotation=degrees)


def old_mark(name: str = "Mark", pattern: Json = ALWAYS, **keys: Any) -> Json:
    """One block, in either dialect."""
    keys.setdefault("Directionality", facing(pattern))
    return node("Column", ColumnBlocks=[{"Y": 0, "Material": {"Solid": name}}], **keys)


def only_over(name: str, prop: Json) -> Json:
    return node("Mask", Mask={"DontReplace": block_set(name, inclusive=False)}, Prop=prop)


# Leaves the number of times that it has run at a cell, up to 4.
TALLY = node("Union", Props=[only_over(str(n) if n else "Empty", mark(str(n + 1))) for n in (3, 2, 1, 0)])


def field(prop: Json, positions: Json | Iterable[Vector] = (HERE,), **keys: Any) -> Json:
    provider = positions if isinstance(positions, dict) else listed(*positions)
    return {"Positions": provider, "Assignments": node("Constant", Prop=prop), **keys}


def scenery(blocks: Blocks) -> Json:
    """A field that places these blocks in a stage before the others."""
    return field(manual(blocks), [(0, 0, 0)], Runtime=-1)


def prefab(blocks: dict[Cell, str | Json], **keys: Any) -> Json:
    """The content of a prefab file. A block is its name or its keys."""
    entries = [{"x": x, "y": y, "z": z, **({"name": block} if isinstance(block, str) else block)}
               for (x, y, z), block in blocks.items()]
    return {"version": 8, "anchorX": 0, "anchorY": 0, "anchorZ": 0, "blocks": entries, **keys}


def spawner(path: str) -> Json:
    return {"name": "Spawner", "components": {"Components": {"prefabspawner": {"PrefabPath": path}}}}


def new_prefab(*paths: str, **keys: Any) -> Json:
    return node("Prefab", WeightedPrefabPaths=[{"Path": path} for path in paths], **keys)


def old_prefab(*paths: str, **keys: Any) -> Json:
    return new_prefab(*paths, **{"Scanner": ORIGIN, "Directionality": facing(), **keys})


class PropCase(Case):
    def write_world(self, *fields: Json, **keys: Any) -> str:
        """Nothing but air, and these props."""
        return self.write(WORLD, world(biome(below(0), Props=fields), **keys))

    def write_prefab(self, path: str, content: Json | str | bytes, pack: str = "pack") -> str:
        return self.write(f"{pack}/Server/Prefabs/{path}", content)

    def blocks_of(self, source: str, *words: str, chunks: Sequence[str] = ("0,0",)) -> Blocks:
        """All but the air."""
        places = [f"--chunk={each}" for each in chunks]
        lines = self.wgc("dump", source, f"--seed={WORLD_SEED}", "--backend=interp", *words, *places).stdout
        blocks = {}
        for chunk in map(json.loads, lines.splitlines()):
            runs, start = chunk["blocks"]["runs"], 0
            for index, count in zip(runs[::2], runs[1::2], strict=True):
                if (name := chunk["blocks"]["palette"][index]) != "Empty":
                    for i in range(start, start + count):
                        z, x = divmod(i // HEIGHT, 32)
                        blocks[32 * chunk["x"] + x, i % HEIGHT, 32 * chunk["z"] + z] = name
                start += count
        return blocks

    def placed(self, *fields: Json, dialect: str = LATER, chunks: Sequence[str] = ("0,0",), **keys: Any) -> Blocks:
        """What the fields write, which must be the same with and without passes."""
        source = self.write_world(*fields, **keys)
        blocks = self.blocks_of(source, f"--dialect={dialect}", chunks=chunks)
        self.assertEqual(self.blocks_of(source, f"--dialect={dialect}", "-O0", chunks=chunks), blocks)
        return blocks

    def around(self, prop: Json, among: Blocks | None = None) -> Blocks:
        """What a prop writes at HERE. Cells are relative to it, also those of the blocks that are there before."""
        before = {moved(HERE, offset): name for offset, name in (among or {}).items()}
        after = self.placed(scenery(before), field(prop))
        back = [-each for each in HERE]
        return {moved(cell, back): name for cell, name in after.items() if before.get(cell) != name}

    def tally(self, positions: Json, **keys: Any) -> dict[Cell, int]:
        """How many points a provider has in each cell."""
        return {cell: int(name) for cell, name in self.placed(field(TALLY, positions), **keys).items()}
