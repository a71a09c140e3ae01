#!/usr/bin/env python3
"""Prints the CPU time and peak memory that wgc takes to refuse oversized input, and to compile ever larger worlds."""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
GENERATOR = "Server/HytaleGenerator"
MAIN = f"{GENERATOR}/WorldStructures/Main.json"

Json = dict[str, Any]
Files = Iterator[tuple[str, str]]


def world_of(density: str) -> tuple[str, str]:
    terrain = f'{{"Type": "DAOTerrain", "Density": {density}}}'
    return MAIN, f'{{"Type": "NoiseRange", "DefaultBiome": {{"Terrain": {terrain}}}}}'


def import_bomb() -> Files:
    """Each level reads the one below at two places."""
    yield f"{GENERATOR}/Density/0.json", '{"Type": "SimplexNoise2D", "ExportAs": "0"}'
    for level in range(1, 61):
        below = [{"Type": "Imported", "Name": str(level - 1)}]
        inputs = [{"Type": "Scale", "ScaleX": 3, "Inputs": below}, {"Type": "Slider", "SlideX": 1, "Inputs": below}]
        yield f"{GENERATOR}/Density/{level}.json", json.dumps({"Type": "Sum", "ExportAs": str(level), "Inputs": inputs})
    yield world_of('{"Type": "Imported", "Name": "60"}')


def nested_nodes() -> Files:
    yield world_of('{"Type": "Abs", "Inputs": [' * 100_000 + '{"Type": "XValue"}' + "]}" * 100_000)


def chained_imports() -> Files:
    links = [{"Type": "Abs", "ExportAs": str(i), "Inputs": [{"Type": "Imported", "Name": str(i + 1)}]}
             for i in range(100_000)]
    yield f"{GENERATOR}/Density/Chain.json", json.dumps({"Type": "Sum", "Inputs": links})
    yield world_of('{"Type": "Imported", "Name": "0"}')


def repeated(count: int, start: str, filler: str, end: str, mebibytes: int) -> Callable[[], Files]:
    def files() -> Files:
        text = start + filler * ((mebibytes << 20) // len(filler)) + end
        yield from ((f"{GENERATOR}/Density/{i}.json", text) for i in range(count))
        yield world_of('{"Type": "XValue"}')

    return files


# All but the first zip bomb are small enough to pass the check that an archive gets when it is opened.
OVERSIZED = {
    "import bomb": import_bomb,
    "100,000 nested nodes": nested_nodes,
    "100,000 chained imports": chained_imports,
    "zip bomb of 1 GB of spaces": repeated(32, '{"Type": "XValue"', " ", "}", 31),
    "zip bomb of numbers": repeated(4, '{"Type": "XValue", "$": [', "0,", "0]}", 31),
    "zip bomb of nodes": repeated(4, '{"Type": "Sum", "Inputs": [', '{"Type":"SimplexNoise3D"},', "{}]}", 31),
}


def write_archive(name: str, path: Path) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for entry, text in OVERSIZED[name]():
            archive.writestr(entry, text)


def varied(value: Any, number: int) -> Any:
    """A copy that shares no export, seed, prefab path or fraction with the others: equal code is compiled only once."""
    if isinstance(value, float) and not value.is_integer():
        return value * (1 - number / 10_000)
    if isinstance(value, list):
        return [varied(each, number) for each in value]
    if not isinstance(value, dict):
        return value
    copy = {key: varied(each, number) for key, each in value.items()}
    for key in ["ExportAs", "Import", "Seed"] + ["Name"] * (copy.get("Type") == "Imported"):
        if isinstance(copy.get(key), str) and copy[key]:
            copy[key] += f"_{number}"
    for entry in copy.get("WeightedPrefabPaths", []):
        entry["Path"] = f"_{number}/{entry.get('Path', '')}"
    return copy


def write_larger_world(packs: list[Path], name: str, times: int, to: Path) -> None:
    """Copies every file of the packs, and gives each copy of a biome a share of the biome's range."""
    suffixes = [f"_{i}" for i in range(times)]
    structure: Json = {}
    for pack in packs:
        for path in sorted((pack / GENERATOR).rglob("*.json")):
            content = json.loads(path.read_text())
            if "WorldStructures" in path.parts:
                structure = content if path.stem == name else structure
                continue
            for number, suffix in enumerate(suffixes):
                copy = (to / path.relative_to(pack)).with_stem(path.stem + suffix)
                copy.parent.mkdir(parents=True, exist_ok=True)
                copy.write_text(json.dumps(varied(content, number)))
        for suffix in ["", *suffixes] if (pack / "Server/Prefabs").is_dir() else []:
            shutil.copytree(pack / "Server/Prefabs", to / "Server/Prefabs" / suffix, dirs_exist_ok=True)
    ranges = []
    for entry in [*structure.get("Biomes", []), {"Biome": structure["DefaultBiome"]}]:
        low, width = entry.get("Min", -1), (entry.get("Max", 1) - entry.get("Min", -1)) / times
        ranges += [{"Biome": entry["Biome"] + suffix, "Min": low + i * width, "Max": low + (i + 1) * width}
                   for i, suffix in enumerate(suffixes)]
    (to / MAIN).parent.mkdir(parents=True)
    structure = varied(structure, 0) | {"DefaultBiome": ranges[-1]["Biome"], "Biomes": ranges}
    (to / MAIN).write_text(json.dumps(structure))


def in_child(work: Callable[..., None], *arguments: Any) -> None:
    """A program's peak memory starts at that of its parent, which therefore has to stay small."""
    with ProcessPoolExecutor(1) as pool:
        pool.submit(work, *arguments).result()


def measure(title: str, wgc: Path, pack: Path, status: int) -> None:
    command = [str(wgc), "compile", "Main", f"--pack={pack}", "--no-cache", "-o", str(pack.parent / "world.so")]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        assert process.stderr
        errors = [line.split("error: ")[1].strip() for line in process.stderr if "error: " in line]
        _, outcome, usage = os.wait4(process.pid, 0)
    print(f"{title:28}{usage.ru_utime + usage.ru_stime:7.2f} s{usage.ru_maxrss * 1024 / 1e6:7.0f} MB ",
          errors[0][-90:] if errors else "", flush=True)
    if os.waitstatus_to_exitcode(outcome) != status:
        sys.exit(f"expected status {status}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("world", nargs="?", default="Demo", help="the id of a NoiseRange that names its biomes")
    parser.add_argument("--pack", action="append", type=Path, help="a folder; by default the demo's")
    parser.add_argument("--times", nargs="*", type=int, default=[1, 10], help="the sizes to compile")
    parser.add_argument("--no-refusals", action="store_true", help="leave out the oversized input")
    parser.add_argument("--wgc", type=Path, default=ROOT / "build/wgc")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for name in [] if options.no_refusals else OVERSIZED:
            in_child(write_archive, name, Path(scratch, "pack.zip"))
            measure(name, options.wgc, Path(scratch, "pack.zip"), 1)
        for times in options.times:
            pack = Path(scratch, str(times))
            in_child(write_larger_world, options.pack or [ROOT / "assets"], options.world, times, pack)
            measure(f"{times} x {options.world}", options.wgc, pack, 0)


if __name__ == "__main__":
    main()
