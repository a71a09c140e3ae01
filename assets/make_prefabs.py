#!/usr/bin/env python3
"""Writes the demo world's prefabs to Server/Prefabs. Cell (0, 0, 0) is the first one above the ground."""

import json
import math
from itertools import groupby, product
from pathlib import Path
from random import Random

FOLDER = Path(__file__).resolve().parent / "Server/Prefabs"

Cell = tuple[int, int, int]
Json = dict[str, object]


class Prefab:
    """A later block replaces an earlier one. Chance is seeded by the path, so every run writes the same file."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.random = Random(path)
        self.blocks: dict[Cell, Json] = {}
        self.fluids: list[Json] = []
        self.entities: list[Json] = []

    def put(self, cell: Cell, name: str, **details: object) -> None:
        self.blocks[cell] = {"name": name, **details}

    def post(self, foot: Cell, height: int, name: str) -> None:
        x, y, z = foot
        for rise in range(height):
            self.put((x, y + rise, z), name)

    def blob(self, centre: Cell, radius: float, half_height: float, name: str) -> None:
        """An ellipsoid with a ragged edge."""
        span = range(-math.ceil(max(radius, half_height)), math.ceil(max(radius, half_height)) + 1)
        for x, y, z in product(span, repeat=3):
            if math.hypot(x / radius, y / half_height, z / radius) < 1 - 0.15 * self.random.random():
                self.put((centre[0] + x, centre[1] + y, centre[2] + z), name)

    def save(self) -> None:
        """One line for each column of blocks."""
        cells = sorted(self.blocks, key=lambda cell: (cell[0], cell[2], cell[1]))
        blocks = [Json(x=x, y=y, z=z) | self.blocks[x, y, z] for x, y, z in cells]
        columns = [list(column) for _, column in groupby(blocks, lambda block: (block["x"], block["z"]))]
        text = '{"version":8,"blockIdVersion":11,"anchorX":0,"anchorY":0,"anchorZ":0'
        for key, lines in ("blocks", columns), ("fluids", [self.fluids]), ("entities", [self.entities]):
            if any(lines):
                body = ",\n".join(json.dumps(line, separators=(",", ":"))[1:-1] for line in lines)
                text += f',\n"{key}":[\n{body}\n]'
        file = FOLDER / f"{self.path}.prefab.json"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text + "}\n")


def broadleaf(path: str, height: int, radius: float, half_height: float, leaves: str) -> Prefab:
    tree = Prefab(path)
    tree.blob((0, height, 0), radius, half_height, leaves)
    tree.post((0, 0, 0), height + 1, "Wood_Trunk")
    return tree


def fir(path: str, height: int, radius: float) -> Prefab:
    tree = Prefab(path)
    for y in range(2, height):
        whorl = 1 if y % 2 == 0 else 0.5
        tree.blob((0, y, 0), 0.9 + whorl * radius * (height - y) / height, 1, "Plant_Leaves_Fir")
    tree.post((0, 0, 0), height - 2, "Wood_Trunk")
    return tree


def palm(path: str, height: int) -> Prefab:
    tree = Prefab(path)
    tree.post((0, 0, 0), height // 2 + 1, "Wood_Trunk")
    tree.post((1, height // 2, 0), height - height // 2, "Wood_Trunk")
    for x, z in product((-1, 0, 1), repeat=2):
        for step in range(1, 3 if x and z else 4):
            tree.put((1 + x * step, height - step // 3, z * step), "Plant_Fronds_Palm")
    return tree


def cactus(path: str, height: int, arms: dict[int, int]) -> Prefab:
    """`arms` gives the height of the arm on each side, -1 or 1."""
    plant = Prefab(path)
    plant.post((0, 0, 0), height, "Plant_Cactus")
    for side, y in arms.items():
        plant.put((side, y, 0), "Plant_Cactus")
        plant.post((2 * side, y, 0), 2, "Plant_Cactus")
    return plant


def boulder(path: str, radius: float, name: str) -> Prefab:
    rock = Prefab(path)
    rock.blob((0, 0, 0), radius, 0.9 * radius, name)
    rock.blob((1, -1, 1), radius, 0.6 * radius, name)
    return rock


def ruin(path: str) -> Prefab:
    """A roofless hall with a door to the south, a basin, a chest and its guard."""
    hall = Prefab(path)
    for x, z in product(range(-5, 6), range(-7, 8)):
        on_walls = (abs(x) == 5) + (abs(z) == 7)
        hall.post((x, 0, z), 2, "Empty")
        hall.put((x, -1, z), "Rock_Slate_Mossy" if hall.random.random() < 0.2 else "Rock_Slate_Tile")
        if on_walls:
            hall.post((x, -4, z), 4, "Rock_Stone")
            height = 7 - z // 3 if on_walls == 2 else 3 - z // 4 - int(3 * hall.random.random())
            hall.post((x, 0, z), 0 if z == 7 and abs(x) < 2 else height, "Rock_Marble")
    for x, z in product((-2, 2), (-3, 3)):
        hall.post((x, 0, z), 2 + int(4 * hall.random.random()), "Rock_Marble")
    for x, z in product((-1, 0, 1), repeat=2):
        hall.put((x, -2, z), "Rock_Slate_Tile")
        hall.put((x, -1, z), "Empty")
        hall.fluids.append({"x": x, "y": -1, "z": z, "name": "Water_Source", "level": 1})
    loot = {"Capacity": 18, "Items": {"0": {"Id": "Ingredient_Bar_Gold", "Quantity": 3}}}
    hall.put((0, 0, -6), "Furniture_Wood_Chest", rotation=2,
             components={"Components": {"container": {"ItemContainer": loot}}})
    hall.entities.append({"Components": {"Transform": {"Position": {"X": 0.5, "Y": 0, "Z": -3.5}},
                                         "Nameplate": {"Text": "Keeper of the hall"}}})
    return hall


def main() -> None:
    for prefab in (
        broadleaf("Trees/Oak/Young", 5, 3.2, 2.2, "Plant_Leaves_Oak"),
        broadleaf("Trees/Oak/Old", 7, 4.4, 2.7, "Plant_Leaves_Oak"),
        broadleaf("Trees/Birch/Young", 5, 2.3, 2.8, "Plant_Foliage_Birch"),
        broadleaf("Trees/Birch/Old", 8, 2.8, 3.4, "Plant_Foliage_Birch"),
        broadleaf("Trees/Cherry", 4, 3.5, 2, "Plant_Flower_Cherry"),
        broadleaf("Trees/Acacia", 6, 4.3, 1.3, "Plant_Leaves_Acacia"),
        fir("Trees/Fir/Young", 9, 2.6),
        fir("Trees/Fir/Old", 13, 3.2),
        palm("Trees/Palm/Young", 5),
        palm("Trees/Palm/Old", 8),
        cactus("Cacti/Young", 4, {1: 1}),
        cactus("Cacti/Old", 6, {-1: 2, 1: 3}),
        boulder("Boulders/Small", 1.8, "Rock_Stone"),
        boulder("Boulders/Large", 2.8, "Rock_Stone"),
        ruin("Ruin"),
    ):
        prefab.save()


if __name__ == "__main__":
    main()
