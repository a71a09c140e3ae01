"""The example mod in a real server, which listens on the loopback address only."""

import functools
import itertools
import json
import os
import re
import shutil
import socket
import unittest
from pathlib import Path

from support import HEIGHT, HILLS, ROOT, Case, below, biome, cells, node, world

# Not /usr/games/minetestserver, which adds the machine's own configuration and log.
SERVER = Path("/usr/lib/minetest/minetestserver")
MOD = ROOT / "examples/luanti"
NODES = dict(re.findall(r'^    (\w+) = "(.*?)"', (MOD / "nodes.lua").read_text(), re.MULTILINE))
STONE, WATER = "default:stone", "default:water_source"


def free_port():
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@functools.cache
def node_of(material):
    block, _, fluid = material.partition("|")
    block = block.partition("@")[0]
    if block != "Empty":
        return NODES.get(block, STONE)
    return NODES.get(fluid, WATER) if fluid else "air"


@unittest.skipUnless(SERVER.exists(), "minetest-server is not installed")
class Mapgen(Case):
    def serve(self, changes, status=0):
        """Runs the server on a new map until it stops, and gives its log."""
        shutil.rmtree(self.folder / "map", ignore_errors=True)
        self.write("map/world.mt", "gameid = minetest\nbackend = sqlite3\n")
        shutil.copytree(MOD, self.folder / "map/worldmods/wgc_mapgen")
        shutil.copytree(Path(__file__).parent / "probe", self.folder / "map/worldmods/probe")
        settings = {
            "bind_address": "127.0.0.1", "ipv6_server": "false", "port": free_port(), "server_announce": "false",
            "secure.trusted_mods": "wgc_mapgen", "secure.wgc_world": self.folder / "world.so", "mg_name": "singlenode",
            "liquid_loop_max": 0,  # water must stay where it was generated
            "probe.low": (0, 0, 0), "probe.high": (0, 0, 0),
        } | changes
        self.write("server.conf", "".join(f"{name} = {value}\n" for name, value in settings.items()))
        result = self.run_program(SERVER, "--config", "server.conf", "--world", "map", "--logfile", "server.log",
                                  status=status, env={"HOME": str(self.folder), "PATH": os.defpath})
        return result.stdout + result.stderr

    def compare(self, low, high, seed=1, bottom=0):
        """Checks every node of the box against `wgc dump`, and gives the probe's report and the log."""
        log = self.serve({"fixed_map_seed": seed % 2**64, "wgc_mapgen.bottom": bottom,
                          "probe.low": low, "probe.high": high})
        self.assertIn("listening on 127.0.0.1:", log)
        report = json.loads(self.read("map/probe.json"))
        report["nodes"]["runs"] = [int(number) for number in report["nodes"]["runs"]]
        found = cells(report["nodes"])

        @functools.cache
        def chunk(x, z):
            blocks = self.chunk("world.so", f"--seed={seed}", at=f"{x},{z}")["blocks"]
            return cells(blocks | {"palette": [node_of(name) for name in blocks["palette"]]})

        xs, ys, zs = (range(first, last + 1) for first, last in zip(low, high))
        self.assertEqual(len(found), len(xs) * len(ys) * len(zs))
        for number, (z, x) in enumerate(itertools.product(zs, xs)):
            start = (x % 32 + 32 * (z % 32)) * HEIGHT
            column = [STONE] * (bottom - low[1]) + chunk(x // 32, z // 32)[start:start + HEIGHT] + ["air"] * len(ys)
            expected = column[max(low[1] - bottom, 0):][:len(ys)]
            self.assertEqual(found[number * len(ys):][:len(ys)], expected, f"column {x},{z}")
        return report, log

    def test_the_demo_across_mapchunks_and_the_origin(self):
        self.compile("Demo", "--pack", ROOT / "assets", "--cpu=x86-64-v2")
        # A seed that a double cannot hold.
        report, log = self.compare((-50, -40, -40), (55, 370, 20), seed=-1234567890123456789)
        self.assertGreater(len(report["nodes"]["palette"]), 5)
        self.assertNotIn("wgc_mapgen:", log, "each name of the demo has a node")
        self.assertEqual(report["light"], {"top": 15, "bottom": 0})

    def test_a_lowered_world_far_away(self):
        self.compile(HILLS)
        self.compare((-30010, -70, 29990), (-29970, 30, 30030), bottom=-63)

    def test_more_chunks_than_the_mod_keeps(self):
        self.compile(HILLS)
        self.compare((-800, 66, 0), (800, 67, 0))

    def test_unmapped_names_the_top_layer_and_the_spawn(self):
        filling = node("Solidity", Solid=node("Constant", Material={"Solid": "Cheese"}),
                       Empty=node("Constant", Material={"Fluid": "Milk"}))
        spawns = node("List", Positions=[{"X": -5, "Y": 0, "Z": 9}])
        source = world(biome(below(300), MaterialProvider=filling), SpawnPositions=spawns)
        self.compile(self.write("world.json", source))
        report, log = self.compare((0, 290, 0), (3, 340, 3), bottom=7)
        self.assertEqual(report["nodes"]["palette"], [STONE, WATER, "air"])
        self.assertEqual(log.count("no node for Cheese"), 1)
        self.assertEqual(log.count("no node for Milk"), 1)
        self.assertEqual(report["spawn"], [-5, 307, 9])

    def test_a_wrong_setup_stops_the_server_with_a_reason(self):
        self.compile(HILLS)
        for changes, reason in [
            ({"secure.trusted_mods": ""}, "must be listed in secure.trusted_mods"),
            ({"secure.wgc_world": "world.so"}, "absolute path"),
            ({"secure.wgc_world": HILLS}, "cannot load the world"),
            ({"mg_name": "v7"}, "mg_name is singlenode"),
            ({"wgc_mapgen.bottom": "low"}, "whole number"),
        ]:
            with self.subTest(reason):
                self.assertIn(reason, self.serve(changes, status=1))
