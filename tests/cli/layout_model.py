"""The rules of placements once more, as slowly and literally as possible, to judge what `wgc layout` prints."""

import math
from collections import Counter
from collections.abc import Iterable
from typing import Any

Json = dict[str, Any]
Pixel = tuple[int, int]
Land = dict[Pixel, str]


class Generator:
    """Java's."""

    def __init__(self, seed: int) -> None:
        self.state = seed ^ 0x5DEECE66D

    def bits(self, count: int) -> int:
        self.state = (self.state * 0x5DEECE66D + 11) % 2**48
        return self.state >> (48 - count)

    def below(self, limit: int) -> int:
        if limit.bit_count() == 1:
            return limit * self.bits(31) >> 31
        while (draw := self.bits(31)) - draw % limit + limit - 1 >= 2**31:
            pass
        return draw % limit

    def real(self) -> float:
        return (self.bits(26) * 2**27 + self.bits(27)) / 2**53

    def long(self) -> int:
        high, low = ((self.bits(32) ^ 2**31) - 2**31 for _ in range(2))
        return high * 2**32 + low


def deck_of(cards: list[Json], order: Json, master: Generator) -> list[Json]:
    pools = {name: list(filters) for name, filters in order.get("pools", {}).items()}
    filters = []
    for entry in order["order"]:
        if "pool" in entry:
            pool = pools[entry["pool"]]
            for _ in range(entry.get("take", entry.get("pick"))):
                drawn = master.below(len(pool))
                filters.append((pool.pop(drawn) if "take" in entry else pool[drawn], 1))
        else:
            count = entry.get("count", 1)
            if isinstance(count, list):
                count = count[0] + master.below(count[1] - count[0] + 1)
            filters.append((entry["tags"], count))
    return [card for tags, count in filters for card in cards if set(tags) <= set(card["tags"]) for _ in range(count)]


def home_of(instance: Json) -> Pixel:
    return (instance["x"] + 64) // 128, (instance["z"] + 64) // 128


def square(radius: int) -> list[Pixel]:
    return [(i, j) for j in range(-radius, radius + 1) for i in range(-radius, radius + 1)]


def around(pixel: Pixel) -> list[Pixel]:
    i, j = pixel
    return [(i, j - 1), (i - 1, j), (i + 1, j), (i, j + 1)]


def gap(a: Pixel, b: Pixel) -> int:
    return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2


def both(value: Any) -> list[float]:
    return value if isinstance(value, list) else [value, value]


def rule_score(rule: Json, pixel: Pixel, homes: dict[str, list[Pixel]]) -> float | None:
    """None for a rule that is dropped."""
    if "one_of" in rule:
        scored = [(rule_score(member, pixel, homes), member) for member in rule["one_of"]]
        kept = [s if s >= member.get("mandatory_threshold", 0) else 0 for s, member in scored if s is not None]
        return max(kept, default=None)
    parents = [(0, pixel[1])] if rule["tag_parent"] == "center_line" else homes.get(rule["tag_parent"])
    if not parents:
        return None
    distance = 8 * math.sqrt(min(gap(pixel, parent) for parent in parents))
    near, far = both(rule["chunk_distance_from_parent"])
    if near <= distance <= (math.inf if near == far != 0 else far):
        return 1
    inner, outer = both(rule.get("distance_to_zero_score", 0))
    excess, falloff = (near - distance, inner) if distance < near else (distance - far, outer)
    return (falloff - excess) / falloff if excess < falloff else 0


def total_score(rules: list[Json], pixel: Pixel, homes: dict[str, list[Pixel]]) -> float:
    total = weights = 0.0
    for rule in rules:
        if (score := rule_score(rule, pixel, homes)) is not None:
            if score < rule.get("mandatory_threshold", 0):
                return 0
            total += score * rule.get("weight", 1)
            weights += rule.get("weight", 1)
    return total / weights if weights else 1


class Region:
    def __init__(self, claim: Json, home: Pixel, land: Land, usable: set[Pixel]) -> None:
        starting = claim.get("starting_pixels", 1)
        self.biome, self.home, self.land, self.usable = claim["biome"], home, land, usable
        self.total, self.priority = claim.get("total_pixels", starting), claim.get("spread_priority", 0)
        self.pixels = [p for p in usable if p not in land and gap(p, home) <= starting / math.pi]
        self.layers = dict.fromkeys([home, *self.pixels], 0)
        land.update(dict.fromkeys(self.pixels, self.biome))

    def grow(self) -> bool:
        if len(self.pixels) >= self.total:
            return False
        offers = [
            (layer + 1, gap(p, self.home), p[1], p[0])
            for own, layer in self.layers.items() for p in around(own) if p in self.usable and p not in self.land
        ]
        if not offers:
            return False
        layer, _, j, i = min(offers)
        self.layers[i, j], self.land[i, j] = layer, self.biome
        self.pixels.append((i, j))
        return True


def grow_all(regions: list[Region]) -> None:
    for priority in sorted({region.priority for region in regions}):
        while sum(region.grow() for region in regions if region.priority == priority):
            pass


def reachable(start: Pixel, within: Iterable[Pixel]) -> set[Pixel]:
    reached, left = [start], set(within) - {start}
    for pixel in reached:
        reached += [p for p in around(pixel) if p in left]
        left.difference_update(around(pixel))
    return set(reached)


def enclosed_ocean(land: Land, radius: int) -> set[Pixel]:
    ocean = set(square(radius + 1)) - set(land)
    return ocean - reachable((radius + 1, 0), ocean)


def fill(land: Land, pixels: set[Pixel]) -> None:
    while pixels:
        votes = {p: Counter(land[n] for n in around(p) if n in land and n not in pixels) for p in pixels}
        wave = {p: count.most_common(1)[0][0] for p, count in votes.items() if count}
        assert wave, "stranded generic land"
        land.update(wave)
        pixels = pixels - set(wave)


def gabriel_edges(nodes: dict[int, Pixel]) -> list[list[int]]:
    def joined(a: Pixel, b: Pixel) -> bool:
        others = set(nodes.values()) - {a, b}
        return all(gap(a, c) + gap(b, c) > gap(a, b) for c in others)

    return [[a, b] for a in nodes for b in nodes if a < b and joined(nodes[a], nodes[b])]
