"""Writes the fuzzers' first inputs into FOLDER/TARGET: the examples, and the files that the CLI tests give to wgc."""

import hashlib
import struct
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CLI_TESTS = Path(__file__).resolve().parent.parent / "cli"
sys.path.append(str(CLI_TESTS))

import region_reader  # noqa: E402
from support import GENERATOR, HILLS, ROOT, WGC, Case  # noqa: E402

Files = dict[str, bytes]
LARGEST = 60_000
MOST_OF_A_TEST = 6
TESTS = {
    "hytale": ["bad_input", "check", "eval", "later_*", "prefabs", "prop_limits"],
    "classic": ["classic*", "ores", "populat*"],
    "masks": ["masks*"],
    "placements": ["layout", "layout_world"],
    "containers": ["archives"],
}


def files_in(folder: Path) -> Files:
    paths = [path for path in sorted(folder.rglob("*")) if not path.is_symlink() and path.is_file()]
    return {str(path.relative_to(folder)): path.read_bytes() for path in paths if path.suffix not in (".so", ".py")}


def write_seed(folder: Path, files: Files, first: str | None = None) -> None:
    names = sorted(files, key=lambda name: name != first)
    body = b"".join(b"\n@@ " + name.encode(errors="surrogateescape") + b"\n" + files[name] for name in names)
    if files and len(body) < LARGEST:
        digest = hashlib.sha1(body).hexdigest()
        folder.mkdir(parents=True, exist_ok=True)
        (folder / digest).write_bytes(digest[:6].encode() + body)


def record_tests(folder: Path, patterns: list[str]) -> None:
    """Runs the tests, and ends each once it has given enough."""
    run_wgc = Case.wgc
    calls: dict[str, int] = {}

    def recording(case: Case, *words: str | Path, **options: object) -> object:
        files = files_in(case.folder)
        named = str(words[1]) if len(words) > 1 else ""
        first = next((name for name in files if name == named or name.endswith(f"WorldStructures/{named}.json")), None)
        if words[:1] == ("eval",) and first:
            files["field.json"] = files.pop(first)
            first = "field.json"
        write_seed(folder, files, first)
        calls[case.id()] = calls.get(case.id(), 0) + 1
        if calls[case.id()] >= MOST_OF_A_TEST:
            case.skipTest("it has given enough")
        return run_wgc(case, *words, **options)

    Case.wgc = recording
    for pattern in patterns:
        unittest.TestLoader().discover(str(CLI_TESTS), f"test_{pattern}.py").run(unittest.TestResult())
    Case.wgc = run_wgc


def write_examples(folder: Path) -> None:
    examples = ROOT / "examples"
    demo = {name: text for name, text in files_in(ROOT / "assets").items() if "Prefabs" not in name or len(text) < 1500}
    write_seed(folder / "hytale", demo, f"{GENERATOR}/WorldStructures/Demo.json")
    write_seed(folder / "hytale", {"world.json": HILLS.read_bytes()})
    for path in [*(examples / "classic").iterdir(), examples / "populated.json"]:
        write_seed(folder / "classic", {path.name: path.read_bytes()})
    for first in ["Server/World/Skerries/World.json", f"{GENERATOR}/WorldStructures/Skerries.json"]:
        write_seed(folder / "masks", files_in(examples / "masks"), first)
    for first in ["order.json", f"{GENERATOR}/WorldStructures/Realm.json"]:
        write_seed(folder / "placements", files_in(examples / "placements"), first)


def region_parts(region: bytes) -> Files:
    """The names and the first chunk, decompressed."""
    file = region_reader.Reader(region)
    head = file.sealed(struct.unpack("<I", file.sealed(16).read()[12:])[0])
    head.numbers("iiq"), head.optional_text(), head.text()
    names_size, _, _, _, chunk_size = head.numbers("IQIHI")
    return {"region.names": region_reader.decompress(file.read(names_size)),
            "chunk": region_reader.decompress(file.read(chunk_size))}


def start_of_library(library: bytes) -> bytes:
    """The headers and the notes, with every segment cut to fit."""
    start = bytearray(library[:2048])
    struct.pack_into("<Q", start, 40, 0)  # e_shoff
    for header in range(64, 64 + 56 * start[56], 56):
        offset, size = struct.unpack_from("<8xQ16xQ", start, header)
        if offset + size > len(start):
            struct.pack_into("<Q", start, header + 8, 0)
            struct.pack_into("<Q", start, header + 32, len(start))
    return bytes(start)


def write_containers(folder: Path) -> None:
    for around in ["", "mod/"]:
        paths = [f"{GENERATOR}/WorldStructures/Main.json", f"{GENERATOR}/Biomes/Land.json", "gamelayer/a", "order.json"]
        write_seed(folder, {"pack.paths": "\n".join(around + path for path in paths).encode(),
                            "world": b'{"Type": "NoiseRange", "DefaultBiome": "Land"}', "biome": b"{}"})
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        worlds = [[HILLS], [ROOT / "examples/classic/beta.yaml"],
                  ["Demo", "--pack", ROOT / "assets", "--seed-override=a"]]
        for number, world in enumerate(worlds):
            output = scratch / str(number)
            subprocess.run([WGC, "generate", *world, "--area=0,0,2,1", "--backend=interp", "-o", output], check=True,
                           capture_output=True)
            region = (output / "r.0.0.wgcr").read_bytes()
            write_seed(folder, {"region.wgcr": region})
            write_seed(folder, region_parts(region))
        subprocess.run([WGC, "compile", HILLS, "-o", scratch / "world.so"], check=True)
        write_seed(folder, {"world.so": start_of_library((scratch / "world.so").read_bytes())})


if __name__ == "__main__":
    seeds = Path(sys.argv[1])
    write_examples(seeds)
    write_containers(seeds / "containers")
    for target, test_patterns in TESTS.items():
        record_tests(seeds / target, test_patterns)
