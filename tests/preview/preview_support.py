"""Runs wgc preview on a free port, and asks it things."""

import http.client
import json
import struct
import subprocess
import zlib
from urllib.parse import urlencode, urlsplit

from support import GENERATOR, WGC, Case, below, biome, node, world

PATIENCE = 120  # seconds; only a broken wgc takes them
FLAT = f"pack/{GENERATOR}/Biomes/Flat.json"


def pixels(png):
    """Rows of (red, green, blue)."""
    width, height = struct.unpack_from(">II", png, 16)
    packed, at = b"", 8
    while at < len(png):
        size, kind = struct.unpack_from(">I4s", png, at)
        packed += png[at + 8:at + 8 + size] if kind == b"IDAT" else b""
        at += size + 12
    data, stride = zlib.decompress(packed), 3 * width + 1
    rows, above = [], bytes(stride + 2)
    for y in range(height):
        method, row = data[y * stride], bytearray(3) + data[y * stride + 1:(y + 1) * stride]
        for i in range(3, len(row) if method else 0):
            a, b, c = row[i - 3], above[i], above[i - 3]
            guess = (a, b, (a + b) // 2)[method - 1] if method < 4 else min(a, b, c, key=lambda v: abs(a + b - c - v))
            row[i] = (row[i] + guess) & 255
        rows.append(list(zip(row[3::3], row[4::3], row[5::3])))
        above = row
    return rows


class PreviewCase(Case):
    def write_pack(self):
        """Rock up to y 63, and from x 0 on sand up to y 39. The density Slope is x + 2 y."""
        self.write(FLAT, biome(below(64)))
        self.write(f"pack/{GENERATOR}/Biomes/Low.json", biome(below(40), "Sand"))
        self.write(f"pack/{GENERATOR}/Density/Slope.json",
                   node("Sum", node("XValue"), node("YValue"), node("YValue"), ExportAs="Slope"))
        self.write(f"pack/{GENERATOR}/WorldStructures/Two.json",
                   world("Flat", Density=node("XValue"), Biomes=[{"Biome": "Low", "Min": 0, "Max": 1e9}],
                         DefaultTransitionDistance=2))
        return "Two", "--pack", "pack"

    def start(self, *words):
        with (self.folder / "log").open("w") as log:
            self.server = subprocess.Popen([WGC, "preview", *words, *([] if "--port" in words else ["--port", "0"])],
                                           cwd=self.folder, stdout=subprocess.PIPE, stderr=log, text=True)
        self.enterContext(self.server)
        self.addCleanup(self.server.terminate)
        self.url = self.server.stdout.readline().strip()
        self.assertRegex(self.url, r"^http://127\.0\.0\.1:\d+/$", self.read("log"))
        self.port = urlsplit(self.url).port

    def send(self, path, headers=None, method="GET", **query):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        self.addCleanup(connection.close)
        connection.request(method, f"{path}?{urlencode({'seed': 0, 'layer': 'surface', **query})}",
                           headers={"Connection": "close", **(headers or {})})
        return connection.getresponse()

    def get(self, path, status=200, **query):
        response = self.send(path, **query)
        body = response.read()
        self.assertEqual(response.status, status, body[:500])
        return body

    def ask(self, path, **query):
        return json.loads(self.get(path, **query))

    def tile(self, x=0, z=0, step=1, **query):
        return self.get("/tile", x=x, z=z, step=step, **query)

    def cell(self, x, z, **query):
        return dict(self.ask("/cell", x=x, z=z, **query))

    def status_once(self, holds):
        status = self.ask("/status", after=0)
        for _ in range(PATIENCE // 10):
            if not status["building"] and holds(status):
                return status
            status = self.ask("/status", after=status["serial"])
        self.fail(f"the status stays {status}")
