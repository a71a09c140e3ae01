"""The game's random numbers, written apart from wgc's so that tests can work out what a prop must draw."""

import struct
from collections.abc import Sequence

WORLD_SEED = 123


def signed(word: int) -> int:
    return (word + 2**31) % 2**32 - 2**31


def f32(value: float) -> float:
    return float(struct.unpack("f", struct.pack("f", value))[0])


def float_bits(value: float) -> int:
    return int.from_bytes(struct.pack("<f", value), "little")


class Dice:
    """java.util.Random."""

    def __init__(self, seed: int) -> None:
        self.state = seed ^ 0x5DEECE66D

    def bits(self, count: int) -> int:
        self.state = (self.state * 0x5DEECE66D + 11) % 2**48
        return self.state >> (48 - count)

    def double(self) -> float:
        return (self.bits(26) * 2**27 + self.bits(27)) / 2**53

    def single(self) -> float:
        return self.bits(24) / 2**24

    def below(self, bound: int) -> int:
        if bound.bit_count() == 1:
            return bound * self.bits(31) >> 31
        while (drawn := self.bits(31)) - drawn % bound + bound > 2**31:
            pass
        return drawn % bound

    def pick(self, weights: Sequence[float]) -> int:
        left = self.double() * sum(weights)
        return next(i for i in range(len(weights)) if left <= sum(weights[:i + 1]))


def seed_number(seed: str) -> int:
    """Of a node with this Seed."""
    hashed = 0
    for letter in f"{WORLD_SEED}{seed}":
        hashed = signed(31 * hashed + ord(letter))
    return signed(Dice(hashed).bits(32))


def position_hash(seed: int, a: int, b: int, c: int) -> int:
    """Of dialect 2026.03."""
    word = ((a + 198491317 * b + 6542989 * c) * 0x68E31DA4 + seed) % 2**32
    word = ((word ^ word >> 8) + 0xB5297A4D) % 2**32
    word = (word ^ word << 8) * 0x1B56C4E9 % 2**32
    return signed(word ^ word >> 8)


def cell_dice(seed: str, cell: Sequence[int]) -> Dice:
    return Dice(position_hash(seed_number(seed), *cell))


def column_dice(seed: str, x: int, z: int) -> Dice:
    return cell_dice(seed, (x, z, 0))


def point_dice(seed: str, point: Sequence[float]) -> Dice:
    return cell_dice(seed, [float_bits(each) for each in point])
