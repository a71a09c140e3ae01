"""Tables of cases for the warnings of wgc check."""

import json
from collections.abc import Callable, Iterable
from typing import Any

from prop_support import BASELINE, PropCase, field
from support import Json, below, biome, node, world

# A code, a word of its message, something that draws the warning, and something close to it that does not.
Row = tuple[str, str, Any, Any]

NOISE = node("SimplexNoise2D", Scale=50)
NOISE_3D = node("SimplexNoise3D")
ONE = node("Constant", Value=1)
EDGE = node("DistanceToBiomeEdge")
GROUND = biome(below(64))


def mesh(scale: float = 40, **keys: Any) -> Json:
    return node("Mesh2D", PointGenerator=node("Mesh", ScaleX=scale, ScaleZ=scale, Jitter=0), **keys)


def with_heights(default_biome: Json) -> Json:
    return world(default_biome, Framework=[node("DecimalConstants", Entries=[{"Name": "Base", "Value": 100}])])


def as_terrain(density: Json) -> Json:
    return with_heights(biome(density))


def as_materials(provider: Json) -> Json:
    return with_heights({**GROUND, "MaterialProvider": provider})


def as_fields(*fields: Json) -> Json:
    return with_heights({**GROUND, "Props": fields})


def as_prop(prop: Json) -> Json:
    return as_fields(field(prop))


class CheckCase(PropCase):
    def report(self, source: str, *words: str, status: int = 0) -> list[Json]:
        found: list[Json] = json.loads(self.wgc("check", source, "--json", *words, status=status).stdout)["diagnostics"]
        return found

    def messages(self, code: str, source: str, *words: str) -> list[str]:
        return [each["message"] for each in self.report(source, *words) if each["code"] == code]

    def check_sources(self, rows: Iterable[Row], write: Callable[[Any], str], *words: str) -> None:
        for code, word, loud, quiet in rows:
            with self.subTest(f"{code}: {word}"):
                self.assertIn(word, "\n".join(self.messages(code, write(loud), *words)))
                self.assertEqual(self.messages(code, write(quiet), *words), [])

    def check_rows(self, make_world: Callable[[Any], Json], rows: Iterable[Row], dialect: str = BASELINE) -> None:
        path = "pack/Server/HytaleGenerator/WorldStructures/Main.json"
        self.check_sources(rows, lambda part: self.write(path, make_world(part)), f"--dialect={dialect}")
