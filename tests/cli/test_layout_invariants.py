"""What must hold of every layout, over many seeds. The model follows each instance and then redraws the whole map."""

import json
import math
import re
from collections import Counter, defaultdict

import layout_model as model
from layout_support import EXAMPLE, START, LayoutCase, at, band, card, claim, distance, land_of, mirror, ring, several

SEEDS = 50
FIRST_SEED = -(2**40) - 25
PADDING = 3

# With the example, this uses every rule and every kind of entry. Its ring of land often encloses a lake.
ARENA = [
    card("middle", START, add_to_poi_graph=True),
    card("unplayed", at(0, 0), biome=claim("lava", 9)),
    card("nothing", initial_villages=several(0), biome=claim("lava", 9)),
    card("west", distance("middle", [32, 40], mandatory_threshold=1), distance("center_line", 32, [16, 0], weight=3),
         placement_type=["base", "shore"], biome=claim("marsh", 9, 22), add_to_poi_graph=True, jitter=0.25),
    card("east", mirror("west"), placement_type="base", add_to_poi_graph=True),
    card("north", at(-70, -530), placement_type="shore", biome=claim("ice", 13, 30, spread_priority=1)),
    card("tarn", at(-70, -530), biome=claim("moor", 1, 4, spread_priority=2)),
    card("dam", distance("middle", [30, 42], mandatory_threshold=1), distance("shore", [20, 28], 30),
         distance("base", 20, 20), placement_type="shore", initial_villages=several(3), biome=claim("generic", 5, 9)),
    card("shrine", {"distance": {"weight": 2, "one_of": [
        band("unplayed", 0),
        band("north", [8, 8], 30, mandatory_threshold=0.9),
        {"mandatory_threshold": 0.6, "one_of": [band("dam", 0, 24), band("east", [8, 16], [4, 12])]},
    ]}}, distance("center_line", [0, 0], 20), distance("unplayed", 5, mandatory_threshold=1), add_to_poi_graph=True),
    card("twin", mirror("shrine", skip_if_parent_on_center_line=True), biome=claim("moor", 1), add_to_poi_graph=True),
    card("tower", ring("west", [2, 5], initial_direction=-45, jitter_angle=0.3), add_to_poi_graph=True,
         initial_villages={"tall": {"count": 1}, "none": {"count": 0}, "low": {"count": 2}}),
    card("buoy", ring("middle", 200), initial_villages=several(2)),
    card("loser", {"saturate": {}}),
    card("nest", {"saturate": {"density_per_8x8_chunk_pixel": 2}}, jitter=0.3, initial_villages=several(0)),
]
ARENA_ORDER = {
    "game_rules": {"worldsizeaxischunks": 176},
    "pools": {"extras": [["tower"], ["buoy"], ["nothing"]]},
    "order": [
        *({"tags": [name]} for name in ["nest", "middle", "west", "east", "north", "tarn", "dam", "loser"]),
        {"tags": ["shrine"], "count": [1, 3]},
        {"tags": ["twin"]},
        {"pool": "extras", "take": 1},
        {"pool": "extras", "pick": 3},
    ],
}


class Replay:
    """Follows the attempt that succeeded, with the same draws."""

    def __init__(self, case, cards, order, layout):
        self.case, self.cards, self.layout = case, cards, layout
        master = model.Generator(layout["seed"])
        self.deck = model.deck_of(cards, order, master)
        self.random = model.Generator([master.long() for _ in range(layout["attempts"])][-1])
        self.radius = order["game_rules"]["worldsizeaxischunks"] // 16
        self.usable = model.square(self.radius - PADDING)
        self.land, self.won, self.homes = {}, set(), defaultdict(list)
        self.latest, self.regions, self.nodes = {}, [], {}
        self.instances = enumerate(layout["instances"])
        self.seen = Counter()

    def check(self):
        for each in self.deck:
            self.play(each)
        self.check_map()
        self.check_saturation()
        self.case.assertIsNone(next(self.instances, None))
        self.check_graph()
        return self.seen

    def expect(self, card, size, position, pixels=None):
        number, instance = next(self.instances)
        name, types = card["placement_name"], card.get("placement_type", [])
        types = [types] if isinstance(types, str) else types
        self.case.assertEqual(
            [instance[key] for key in ("name", "types", "size", "x", "z")], [name, types, size, *position])
        home = model.home_of(instance)
        self.latest[name] = (*position, pixels)
        for group in [name, *types]:
            self.homes[group].append(home)
        if pixels:
            self.regions.append((instance, model.Region(pixels, home, self.land, set(self.usable))))
        if card.get("add_to_poi_graph"):
            self.nodes[number] = position

    def jittered(self, card, pixel):
        jitter = card.get("jitter", 1)
        x, z = (128 * middle + math.floor((self.random.real() - 0.5) * 128 * jitter) for middle in pixel)
        self.case.assertEqual(model.home_of({"x": x, "z": z}), pixel)
        self.case.assertLessEqual(max(abs(x - 128 * pixel[0]), abs(z - 128 * pixel[1])), math.ceil(64 * jitter))
        return x, z

    def best_pixel(self, card):
        rules = [rule["distance"] for rule in card["placement_rules"]]
        own = card.get("biome", {}).get("biome")
        totals = {
            pixel: model.total_score(rules, pixel, self.homes)
            for pixel in self.usable if pixel not in self.won and (own is None or self.land.get(pixel, own) == own)
        }
        highest = max(totals.values())
        best = [pixel for pixel, total in totals.items() if total > 0 and total >= highest - 1e-9]
        pixel = best[self.random.below(len(best))]
        self.won.add(pixel)
        return pixel

    def play_ring(self, card, sizes, rule):
        x, z, _ = self.latest[rule["tag_parent"]]
        near, far = model.both(rule["chunk_distance_from_parent"])
        direction = rule.get("initial_direction")
        first = math.radians(direction) if direction is not None else self.random.real() * math.tau
        for k, size in enumerate(sizes):
            radius = 16 * (near + self.random.real() * (far - near))
            angle = first + math.tau * k / len(sizes) + (2 * self.random.real() - 1) * rule.get("jitter_angle", 0)
            dx, dz = (math.floor(radius * along(angle) + 0.5) for along in (math.cos, math.sin))
            self.case.assertTrue(16 * near - 1 <= math.hypot(dx, dz) <= 16 * far + 1)
            self.expect(card, size, (x + dx, z + dz))

    def play(self, card):
        counts = card.get("initial_villages", {"": {"count": 1}})
        sizes = [size for size, body in counts.items() for _ in range(body["count"])]
        if not sizes:
            return
        (kind, rule), = card["placement_rules"][0].items()
        self.seen[kind] += 1
        if kind == "precise_distance":
            self.play_ring(card, sizes, rule)
        for size in sizes:
            if kind == "distance":
                self.expect(card, size, self.jittered(card, self.best_pixel(card)), card.get("biome"))
            elif kind in ("game_start", "explicit"):
                self.expect(card, size, (rule.get("block_x", 0), rule.get("block_z", 0)), card.get("biome"))
            elif kind == "mirror":
                x, z, pixels = self.latest[rule["placement_to_mirror"]]
                if rule.get("skip_if_parent_on_center_line") and -64 <= x < 64:
                    self.seen["skipped mirror"] += 1
                else:
                    self.expect(card, size, (-x, z), card.get("biome", pixels))

    def check_map(self):
        model.grow_all([region for _, region in self.regions])
        for instance, region in self.regions:
            self.case.assertEqual(instance["pixels"], len(region.pixels))
            self.seen["boxed in"] += len(region.pixels) < region.total
        lakes = model.enclosed_ocean(self.land, self.radius)
        self.seen["lake"] += bool(lakes)
        model.fill(self.land, lakes)
        model.fill(self.land, {pixel for pixel, biome in self.land.items() if biome == "generic"})

        printed = land_of(self.layout)
        self.case.assertEqual(printed, self.land)
        self.case.assertLessEqual(set(printed.values()), {region.biome for _, region in self.regions} - {"generic"})
        self.case.assertLessEqual(set(printed), set(self.usable))
        self.case.assertFalse(model.enclosed_ocean(printed, self.radius))
        self.case.assertEqual(model.reachable(min(printed), printed), set(printed))

    def check_saturation(self):
        last = [c for c in self.cards if c in self.deck and any("saturate" in r for r in c["placement_rules"])][-1]
        for pixel in self.usable:
            if pixel in self.land:
                for _ in range(last["placement_rules"][0]["saturate"].get("density_per_8x8_chunk_pixel", 1)):
                    self.expect(last, next(iter(last.get("initial_villages", [""]))), self.jittered(last, pixel))

    def check_graph(self):
        self.case.assertEqual(self.layout["poi_edges"], model.gabriel_edges(self.nodes))
        instances = self.layout["instances"]
        reached = [min(self.nodes)]
        for node in reached:
            reached += set(instances[node]["poi_neighbours"]) - set(reached)
        self.case.assertEqual(sorted(reached), [n for n, each in enumerate(instances) if "poi_neighbours" in each])
        self.case.assertEqual(sorted(reached), list(self.nodes))


class Invariants(LayoutCase):
    def check_seeds(self, folder, order_file, cards):
        """Counts the situations that came up."""
        order = json.loads((self.folder / order_file).read_text())
        words = ["layout", folder, "--order", order_file]
        lines = self.wgc(*words, f"--seed={FIRST_SEED}", f"--seeds={SEEDS}").stdout.splitlines()
        self.assertEqual(len(lines), SEEDS)
        self.assertEqual(self.wgc(*words, f"--seed={FIRST_SEED + 7}").stdout.strip(), lines[7])
        seen = Counter()
        for layout in map(json.loads, lines):
            with self.subTest(seed=layout["seed"]):
                seen += Replay(self, cards, order, layout).check()
                seen["restart"] += layout["attempts"] > 1
        return +seen

    def test_the_example(self):
        files = sorted((EXAMPLE / "gamelayer/world_placements").iterdir())
        cards = [each for file in files for each in json.loads(re.sub("//.*", "", file.read_text()))["factions"]]
        self.check_seeds(EXAMPLE, EXAMPLE / "order.json", cards)

    def test_an_arena_with_every_rule(self):
        self.write_cards(*ARENA)
        seen = self.check_seeds("mode", self.write("order.json", ARENA_ORDER), ARENA)
        rules = {"distance", "game_start", "explicit", "precise_distance", "saturate", "mirror"}
        self.assertEqual(set(seen), rules | {"skipped mirror", "boxed in", "lake", "restart"})
