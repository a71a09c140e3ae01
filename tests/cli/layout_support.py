"""Writing placement cards, and running `wgc layout` on them."""

import json
from typing import Any

from support import ROOT, Case, Json

EXAMPLE = ROOT / "examples/placements"
CARDS = "mode/gamelayer/world_placements/cards.json"
SETTINGS = "mode/gamelayer/server/world_gen/world_generation.json"
START: Json = {"game_start": {}}


def card(name: str, *rules: Json, **keys: Any) -> Json:
    return {"placement_name": name, "tags": [name], "placement_rules": list(rules), **keys}


def band(parent: str, chunks: Any, falloff: Any = 0, **keys: Any) -> Json:
    return {"tag_parent": parent, "chunk_distance_from_parent": chunks, "distance_to_zero_score": falloff, **keys}


def distance(parent: str, chunks: Any, falloff: Any = 0, **keys: Any) -> Json:
    return {"distance": band(parent, chunks, falloff, **keys)}


def ring(parent: str, chunks: Any, **keys: Any) -> Json:
    return {"precise_distance": {"tag_parent": parent, "chunk_distance_from_parent": chunks, **keys}}


def at(x: int, z: int) -> Json:
    return {"explicit": {"block_x": x, "block_z": z}}


def mirror(name: str, **keys: Any) -> Json:
    return {"mirror": {"placement_to_mirror": name, **keys}}


def claim(biome: str, starting: int, total: int | None = None, **keys: Any) -> Json:
    return {"biome": biome, "starting_pixels": starting, **({} if total is None else {"total_pixels": total}), **keys}


def several(count: int) -> Json:
    return {"small": {"count": count}}


def land_of(layout: Json) -> dict[tuple[int, int], str]:
    radius = layout["radius"]
    return {
        (i, j): layout["biomes"][biome]
        for j, row in enumerate(layout["pixels"], -radius) for i, biome in enumerate(row, -radius) if biome
    }


class LayoutCase(Case):
    def write_cards(self, *cards: Json) -> None:
        """Card number n, from 1, is on line n + 1."""
        self.write(CARDS, '{"factions": [\n' + ",\n".join(map(json.dumps, cards)) + "\n]}")

    def layout(self, *words: str) -> Json:
        result: Json = json.loads(self.wgc("layout", "mode", *words).stdout)
        return result
