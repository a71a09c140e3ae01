"""`wgc layout` on small cases whose results are known, and on bad input."""

import json
import math

from layout_model import square
from layout_support import (
    CARDS, SETTINGS, START, LayoutCase, at, band, card, claim, distance, land_of, mirror, ring, several,
)

CENTRE = card("centre", START)
SATURATE = {"saturate": {}}


class Numbers(LayoutCase):
    def scores_eastward(self, *rules):
        """By the distance from the centre in chunks."""
        self.write_cards(CENTRE, card("probe", *rules))
        return {8 * i: score for i, score in enumerate(self.layout("--explain=probe")["scores"][32][32:])}

    def test_falloffs(self):
        for falloff, expected in [
            (0, [0, 0, 1, 1, 0, 0, 0]),
            (20, [0.2, 0.6, 1, 1, 0.6, 0.2, 0]),
            ([10, 20], [0, 0.2, 1, 1, 0.6, 0.2, 0]),
        ]:
            scores = self.scores_eastward(distance("centre", [80, 120], falloff))
            self.assertEqual([scores[d] for d in (64, 72, 80, 120, 128, 136, 144)], expected)
        # No pixel is 75 chunks away, so the range moves instead.
        self.assertEqual(self.scores_eastward(distance("centre", [85, 125], 20))[80], 0.75)
        self.assertEqual(self.scores_eastward(distance("centre", [85, 125], [10, 20]))[80], 0.5)

    def test_ranges_of_one_number(self):
        for chunks, expected in [(16, [0, 0, 1, 1]), ([16, 16], [0, 0, 1, 1]), (0, [1, 0, 0, 0]),
                                 ([0, 0], [1, 0, 0, 0])]:
            scores = self.scores_eastward(distance("centre", chunks))
            self.assertEqual([scores[d] for d in (0, 8, 16, 200)], expected)

    def test_weights_and_thresholds(self):
        for threshold, expected in [(0, 3.8 / 7), (0.4, 3.8 / 7), (0.5, 0)]:
            scores = self.scores_eastward(
                distance("centre", 81, 10, weight=2),
                distance("centre", 86, 10, weight=5, mandatory_threshold=threshold))
            self.assertAlmostEqual(scores[80], expected)
        self.assertEqual(self.scores_eastward(distance("centre", 80, weight=0))[8], 1)

    def land_of_lone(self, starting, total=None, *words):
        self.write_cards(card("lone", START, biome=claim("heath", starting, total)))
        return set(land_of(self.layout(*words)))

    def test_starting_circles(self):
        for first, last, pixels in [(0, 0, 0), (1, 3, 1), (4, 6, 5), (7, 12, 9), (13, 15, 13), (16, 25, 21),
                                    (26, 28, 25), (29, 31, 29), (32, 40, 37), (41, 50, 45)]:
            self.assertEqual([len(self.land_of_lone(n, 0)) for n in (first, last)], [pixels, pixels])

    def test_lone_regions_grow_into_squares(self):
        self.assertEqual(self.land_of_lone(25, 25), set(square(2)))
        self.assertEqual(self.land_of_lone(45, 45), {(i, j) for i, j in square(3) if abs(i * j) != 9})
        self.assertEqual(self.land_of_lone(0, 45), set())
        self.assertEqual(self.land_of_lone(1, 10**9), set(square(29)))

    def test_scale(self):
        self.assertEqual(len(self.land_of_lone(1, 10, "--scale=1.5")), 23)
        self.write_cards(CENTRE, card("far", ring("centre", 10, initial_direction=180)),
                         card("near", ring("centre", 10, initial_direction=90, do_not_scale_distance=True)),
                         card("probe", distance("centre", [8, 16], 8), jitter=0))
        layout = self.layout("--scale=2")
        self.assertEqual(layout["radius"], 64)
        self.assertEqual([(each["x"], each["z"]) for each in layout["instances"][1:3]], [(-320, 0), (0, 160)])
        scores = self.layout("--scale=2", "--explain=probe")["scores"][64][64:71]
        self.assertEqual(scores, [0, 0.5, 1, 1, 1, 0.5, 0])

    def test_a_scale_whose_square_overflows(self):
        self.write_cards(card("lone", START, biome=claim("heath", 1, 0)))
        self.assertIn("wider than the limit", self.refused("layout", "mode", "--scale=1e300"))

    def test_three_in_a_ring_are_evenly_spread(self):
        self.write_cards(CENTRE, card("post", ring("centre", [100, 200]), initial_villages=several(3)))
        a, b, c = (math.degrees(math.atan2(each["z"], each["x"])) for each in self.layout()["instances"][1:])
        self.assertEqual([round((b - a) % 360), round((c - b) % 360)], [120, 120])


class Files(LayoutCase):
    def test_data_is_passed_through(self):
        data = {"map_data": "a", "village_data": "", "spawn_entity": 'é"', "priority": -1, "prevent_cluster": True,
                "allow_rivers_nearby": False, "allow_geology_nearby": False, "add_to_poi_graph": False,
                "textures": [{"enabled": True, "manual_height_range": [1, 2.5]}], "texture": {"enabled": False}}
        size = {"invasion": 3, "archetype": "keep"}
        self.write_cards(card("fort", at(5, -9), unique_card_id="f", placement_type="base", **data,
                              initial_villages={"vast": {"count": 1, **size}}))
        self.assertEqual(self.layout()["instances"], [
            {"id": "f", "name": "fort", "types": ["base"], "size": "vast", "x": 5, "z": -9, **size, **data}])

    def test_without_an_order_the_start_comes_first_and_then_the_files_by_name(self):
        for file, each in [("b", CENTRE), ("a", card("second", at(1, 1))), ("B", card("first", at(1, 1)))]:
            text = f"\ufeff// one\r\n/* two */{json.dumps({'factions': [each]})}"
            self.write(CARDS.replace("cards", file), text)
        result = self.wgc("layout", "mode")
        self.assertEqual(result.stderr, "")
        self.assertEqual([each["name"] for each in json.loads(result.stdout)["instances"]],
                         ["centre", "first", "second"])

    def test_settings(self):
        self.write(SETTINGS, {"settings": {"generic_biome_name": "any", "boundary_pad_pixels": 30}})
        self.write_cards(card("a", START, biome=claim("heath", 1)), card("b", at(128, 0), biome=claim("any", 1, 99)))
        self.assertEqual(land_of(self.layout()), dict.fromkeys(square(2), "heath"))

    def test_warnings(self):
        self.write_cards(card("centre", START, jiter=0, unique_card_id="x"),
                         card("a", distance("center", 8), unique_card_id="x"),
                         card("b", SATURATE), card("c", SATURATE), card("d", START, biome=claim("Generic", 0)))
        order = self.write("order.json", {"order": [{"tags": []}, {"tags": ["z"]}]})
        messages = self.wgc("layout", "mode", "--order", order).stderr
        for expected in [r'cards.json:2:\d+: warning: card "centre": .*"jiter"',
                         r"cards.json:3:\d+: warning: .*unique_card_id",
                         r'cards.json:3:\d+: warning: .*name or type "center"', r"cards.json:4:1: warning: .*saturate",
                         r"order.json:1:35: warning: no card has", '"Generic" is taken as a real biome']:
            self.assertRegex(messages, expected)

    def test_pictures(self):
        self.write_cards(CENTRE, card("probe", distance("centre", 80, 40), biome=claim("heath", 9)))
        self.layout("-o", "map.png")
        self.layout("-o", "scores.png", "--explain=probe")
        self.assertEqual({self.read(name)[:4] for name in ("map.png", "scores.png")}, {b"\x89PNG"})
        self.assertNotEqual(self.read("map.png"), self.read("scores.png"))


class Errors(LayoutCase):
    def test_bad_cards_are_refused_even_outside_the_deck(self):
        order = self.write("order.json", {"order": []})
        near = distance("centre", 8)
        for bad, cause in [
            (card("bad", START, near), "distance cannot be combined with game_start"),
            (card("bad", near, at(0, 0)), "explicit cannot be combined with distance"),
            (card("bad", SATURATE, SATURATE), "saturate cannot be combined with saturate"),
            (card("bad", mirror("centre"), near), "cannot be combined with mirror"),
            (card("bad", near, ring("centre", 1)), "precise_distance cannot be combined with distance"),
            (card("bad", ring("centre", 1), biome=claim("a", 1)), "cannot be combined with a biome"),
            (card("bad", SATURATE, biome=claim("a", 1)), "cannot be combined with a biome"),
            (card("bad", ring("kind", 1), placement_type="kind"), '"kind" is a placement_type'),
            (card("bad"), "no placement_rules"),
            (card("bad", {"distanse": {}}), 'no rule "distanse"'),
            (card("bad", {**START, **near}), "exactly one key"),
            (card("bad", {"distance": {"one_of": []}}), "one_of is empty"),
            (card("bad", distance("centre", 1, one_of=[band("centre", 1)])), "cannot be combined with one_of"),
            (card("bad", {"distance": {"tag_parent": "centre"}}), "needs the key chunk_distance_from_parent"),
            (card("bad", {"explicit": {"block_x": 1}}), "needs the key block_z"),
            (card("bad", distance("centre", [9, 8])), "runs backwards"),
            (card("bad", distance("centre", -1)), "chunk_distance_from_parent must be"),
            (card("bad", distance("centre", 1, [1, -1])), "distance_to_zero_score must be"),
            (card("bad", distance("centre", 1, weight=-1)), "weight must be"),
            (card("bad", distance("centre", 1, mandatory_threshold=1.5)), "from 0 to 1"),
            (card("bad", near, jitter=2), "from 0 to 1"),
            (card("bad", near, initial_villages=several(-1)), "count must be"),
            (card("bad", near, initial_villages=several(10**9)), "count must be"),
            (card("bad", {"saturate": {"density_per_8x8_chunk_pixel": -1}}), "must be a whole number"),
            (card("bad", near, biome=claim("a", -1)), "starting_pixels must be"),
            (card("bad", near, biome=claim("ocean", 1)), "brings land"),
            (card("bad", near, tags="a"), "tags must be a list"),
        ]:
            with self.subTest(cause):
                self.write_cards(CENTRE, bad)
                self.assertRegex(self.refused("layout", "mode", "--order", order),
                                 rf'cards.json:3:\d+: error: card "bad": .*{cause}')

    def test_bad_orders(self):
        self.write_cards(CENTRE)
        for entries, keys, cause in [
            ([{"pool": "q", "take": 1}], {}, 'no pool "q"'),
            ([{"pool": "p", "take": 1}, {"pool": "p", "pick": 1}], {}, "runs out"),
            ([{"pool": "p"}], {}, "either take or pick"),
            ([{"tags": [], "count": [2, 1]}], {}, "runs backwards"),
            ([{"tags": [], "count": 60_000}] * 2, {}, "limit of 100000 cards"),
            ([], {"game_rules": {"worldsizeaxischunks": 10**6}}, "wider than the limit"),
        ]:
            order = self.write("order.json", {"pools": {"p": [["centre"]]}, "order": entries, **keys})
            self.assertRegex(self.refused("layout", "mode", "--order", order), rf"order.json:1:\d+: error: .*{cause}")
        self.assertIn("cannot read", self.refused("layout", "mode", "--order", "absent.json"))
        self.assertIn("gamelayer/world_placements", self.refused("layout", "."))

    def test_impossible_layouts(self):
        home = card("centre", START, biome=claim("heath", 1))
        torn = card("bad", distance("centre", [8, 16], mandatory_threshold=1),
                    distance("centre", 80, mandatory_threshold=1))
        self.write(SETTINGS, {"settings": {"max_restart_attempts": 2}})
        for bad, cause in [
            (torn, r'in 3 of them, no pixel for the card "bad": .* rule at \S+json:3:\d+ is met by none of the 12 '),
            (card("bad", distance("centre", 9000)), "in 3 of them, no pixel .* score 0"),
            (card("bad", at(900, 0), biome=claim("heath", 1)), 'in 3 of them, an island, with land of the card "bad"'),
            (card("bad", ring("absent", 1)), 'the card "bad" needs an instance named "absent"'),
            (card("bad", mirror("absent")), 'the card "bad" needs an instance named "absent"'),
            (card("bad", ring("centre", 10**11)), "the card .* beyond the last block"),
            (card("bad", at(0, 0), initial_villages=several(250_000)), "the card .* limit of 250000 instances"),
        ]:
            self.write_cards(home, bad)
            self.assertRegex(self.refused("layout", "mode"), "cards.json:3:1: " + cause)

        self.write_cards(home, torn)
        explained = json.loads(self.wgc("layout", "mode", "--explain=bad", status=1).stdout)
        self.assertEqual([rule["left"] for rule in explained["rules"]], [12, 0])

    def test_allowing_islands_does_not_excuse_stranded_land(self):
        order = self.write("order.json", {"game_rules": {"allowislands": True}, "order": [{"tags": []}]})
        home = card("centre", START, biome=claim("heath", 1))
        self.write_cards(home, card("isle", at(900, 0), biome=claim("reef", 1)))
        self.assertEqual(land_of(self.layout("--order", order)), {(0, 0): "heath", (7, 0): "reef"})
        self.write_cards(home, card("isle", at(900, 0), biome=claim("generic", 1)))
        self.assertIn('in 16 of them, stranded generic land of the card "isle"',
                      self.refused("layout", "mode", "--order", order))
