"""Beta's climate, chunk seed and lake shape, written apart from wgc's."""

import math
from itertools import product

from c_api import Cell
from dice import Dice, f32, signed

GRADIENTS = list(zip((1, -1) * 4 + (0,) * 4, (1, 1, -1, -1) + (0,) * 4 + (1, -1) * 2))
FACES = [step for step in product((-1, 0, 1), repeat=3) if step.count(0) == 2]
SKEW, UNSKEW = (math.sqrt(3) - 1) / 2, (3 - math.sqrt(3)) / 6


class Layer:
    def __init__(self, dice: Dice) -> None:
        self.x, self.z, _ = (dice.double() * 256 for _ in range(3))
        self.table = list(range(256))
        for i in range(256):
            j = i + dice.below(256 - i)
            self.table[i], self.table[j] = self.table[j], self.table[i]

    def at(self, x: float, z: float) -> float:
        x, z = x + self.x, z + self.z
        i, j = (math.floor(each + (x + z) * SKEW) for each in (x, z))
        u, v = x - i + (i + j) * UNSKEW, z - j + (i + j) * UNSKEW
        total = 0.0
        for n, (a, b) in enumerate([(0, 0), (1, 0) if u > v else (0, 1), (1, 1)]):
            du, dv = u - a + n * UNSKEW, v - b + n * UNSKEW
            gu, gv = GRADIENTS[self.table[(i + a + self.table[(j + b) % 256]) % 256] % 12]
            total += max(0, 0.5 - du**2 - dv**2)**4 * (gu * du + gv * dv)
        return 70 * total


class Field:
    def __init__(self, seed: int, count: int, scale: float, ratio: float) -> None:
        dice = Dice(seed)
        self.octaves = [(Layer(dice), scale / 1.5 * ratio**k, 0.55 * 2**k) for k in range(count)]

    def at(self, x: int, z: int) -> float:
        return float(sum(weight * layer.at(x * step, z * step) for layer, step, weight in self.octaves))


class Climate:
    def __init__(self, seed: int) -> None:
        self.heat = Field(seed * 9871, 4, f32(0.025), 1 / 4)
        self.wet = Field(seed * 39811, 4, f32(0.05), 1 / 3)
        self.detail = Field(seed * 543321, 2, 0.25, 1 / 1.7)

    def at(self, x: int, z: int) -> tuple[float, float]:
        """Temperature and humidity."""
        detail = self.detail.at(x, z) * 1.1 + 0.5
        warmth = (self.heat.at(x, z) * 0.15 + 0.7) * 0.99 + detail * 0.01
        humidity = (self.wet.at(x, z) * 0.15 + 0.5) * 0.998 + detail * 0.002
        return max(0, 1 - (1 - warmth)**2), min(1, max(0, humidity))

    def biome(self, x: int, z: int) -> str:
        heat, humidity = (int(each * 63) / 63 for each in self.at(x, z))
        rain = heat * humidity
        rules = {"Tundra": heat < 0.1 or rain < 0.2 and heat < 0.5, "Savanna": rain < 0.2 and heat < 0.95,
                 "Desert": rain < 0.2, "Swampland": rain > 0.5 and heat < 0.7, "Taiga": heat < 0.5,
                 "Shrubland": heat < 0.97 and rain < 0.35, "Forest": heat < 0.97, "Plains": rain < 0.45,
                 "Seasonal Forest": rain < 0.9, "Rainforest": True}
        return next(name for name, fits in rules.items() if fits)


def chunk_dice(seed: int, x: int, z: int) -> Dice:
    dice = Dice(seed)
    longs = [signed(dice.bits(32)) * 2**32 + signed(dice.bits(32)) for _ in range(2)]
    per_x, per_z = (abs(each) // 2 * (2 if each >= 0 else -2) + 1 for each in longs)
    return Dice((x * per_x + z * per_z) ^ seed)


def dig_lake(dug: dict[Cell, str], seed: int, chunk_x: int, chunk_z: int) -> set[Cell]:
    """A chunk's first step, without a gate, in 128 levels of rock but for what is `dug`. Gives the hollow, if any."""
    dice = chunk_dice(seed, chunk_x, chunk_z)
    x, surface, z = 16 * chunk_x + dice.below(16), dice.below(128), 16 * chunk_z + dice.below(16)
    while dug.get((x, surface, z)) == "air":
        surface -= 1
    hollow = set()
    for _ in range(dice.below(4) + 4):
        sizes = [dice.double() * span + least for span, least in ((6, 3), (4, 2), (6, 3))]
        middle = [dice.double() * (room - size) + edge + size / 2
                  for size, room, edge in zip(sizes, (14, 4, 14), (1, 2, 1))]
        axes = [[(i, (2 * (i - m) / size)**2) for i in range(16) if abs(i - m) < size / 2]
                for m, size in zip(middle, sizes)]
        hollow |= {(x + i, surface - 4 + j, z + k) for (i, a), (j, b), (k, c) in product(*axes) if a + b + c < 1}

    shell = {(i + a, j + b, k + c) for i, j, k in hollow for a, b, c in FACES} - hollow
    if any(cell[1] < 0 or dug.get(cell) == ("air" if cell[1] < surface else "water") for cell in shell):
        return set()
    dug.update({cell: "water" if cell[1] < surface else "air" for cell in hollow if cell[1] < 128})
    return hollow
