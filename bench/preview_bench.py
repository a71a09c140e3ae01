#!/usr/bin/python3
"""Times wgc preview in headless Chromium, on a view of 1024 x 1024 blocks.

The first view runs from starting wgc, with no compiled code cached, until the last tile is painted. An edit runs from
the save until the first tile, and until the last. It adds a little noise to the biome's terrain, so that the biome has
to be compiled again. The pack is copied first, and stays as it is.

    bench/preview_bench.py assets Server/HytaleGenerator/Biomes/Plains.json Demo
"""

import argparse
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
sys.dont_write_bytecode = True
sys.path.append(str(ROOT / "tests/preview"))
from browser import open_browser, resize  # noqa: E402

SIDE = 1024

# Waits inside the page, so that asking takes no time from wgc.
AWAIT_REVISION = """
const [revision, done] = arguments, map = document.getElementById("map");
const check = () => map.dataset.revision === revision && requestAnimationFrame(() => done());
new MutationObserver(check).observe(map, {attributes: true});
check();
"""

NOTE_NEXT_PAINT = """
const canvas = CanvasRenderingContext2D.prototype, draw = canvas.drawImage;
canvas.drawImage = function (...values) { window.firstPaint ??= Date.now(); draw.apply(this, values); };
"""


def add_noise(biome: Path) -> None:
    content = json.loads(biome.read_text())
    noise = {"Type": "SimplexNoise2D", "Scale": 50, "Seed": "edit"}
    faint = {"Type": "Multiplier", "Inputs": [noise, {"Type": "Constant", "Value": 0.01}]}
    content["Terrain"]["Density"] = {"Type": "Sum", "Inputs": [content["Terrain"]["Density"], faint]}
    biome.write_text(json.dumps(content))


def cpu_seconds(process: int) -> float:
    fields = Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def measure(browser: Any, command: list[str | Path], biome: Path, cache: str) -> list[float]:
    """Wall and CPU seconds of the first view, then of an edit, and the seconds until its first tile."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True,
                          env=os.environ | {"WGC_CACHE_DIR": cache}) as server:
        try:
            url = server.stdout.readline() if server.stdout else ""
            if not url:
                sys.exit("wgc preview did not start; try the world with wgc check")
            browser.get(url)
            browser.execute_async_script(AWAIT_REVISION, "1")
            first_view, first_cpu = time.perf_counter() - start, cpu_seconds(server.pid)
            browser.execute_script(NOTE_NEXT_PAINT)
            add_noise(biome)
            start, saved_at = time.perf_counter(), time.time()
            browser.execute_async_script(AWAIT_REVISION, "2")
            times = [first_view, first_cpu, time.perf_counter() - start, cpu_seconds(server.pid) - first_cpu]
            times.append(browser.execute_script("return firstPaint") / 1000 - saved_at)
            # Only now is it known how much of the window the page's bars take.
            size = browser.find_element("id", "map").size
            resize(browser, SIDE, browser.execute_script("return innerHeight") + SIDE - size["height"])
            return times
        finally:
            browser.get("about:blank")
            server.terminate()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--wgc", type=Path, default=ROOT / "build/wgc")
    parser.add_argument("--repeat", type=int, default=3)
    parser.add_argument("pack", type=Path)
    parser.add_argument("biome", help="the file to edit, within the pack")
    parser.add_argument("words", nargs=argparse.REMAINDER, metavar="WORLD [OPTION]...")
    arguments = parser.parse_args()

    runs = []
    with open_browser(SIDE, SIDE) as browser:
        browser.set_script_timeout(120)
        for _ in range(1 + arguments.repeat):
            with tempfile.TemporaryDirectory() as scratch:
                pack = shutil.copytree(arguments.pack, Path(scratch) / "pack", copy_function=shutil.copyfile)
                command = [arguments.wgc, "preview", "--port", "0", "--pack", pack, *arguments.words]
                runs.append(measure(browser, command, pack / arguments.biome, f"{scratch}/cache"))
    del runs[0]  # it has warmed the browser up, and sized its window
    first_view, first_cpu, edit, edit_cpu, first_tile = map(statistics.median, zip(*runs))
    print(f"first view  {first_view:.2f} s; wgc used {first_cpu:.2f} s of CPU")
    print(f"saved edit  {first_tile:.2f} s to the first tile, {edit:.2f} s to the last;",
          f"wgc used {edit_cpu:.2f} s of CPU")


if __name__ == "__main__":
    main()
