"""What the tests of region folders share."""

import subprocess
from typing import Any

from support import HILLS, WGC, Case

AREA = "--area=-3,-2,38,4"  # parts of six regions


class RegionCase(Case):
    def generate(self, folder: str, *words: str, **options: Any) -> str:
        return self.wgc("generate", HILLS, "-o", folder, *words, **options).stdout

    def start(self, folder: str, *words: str) -> subprocess.Popen[bytes]:
        process = subprocess.Popen([WGC, "generate", HILLS, "-o", folder, *words], cwd=self.folder,
                                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def content(self, folder: str) -> dict[str, bytes]:
        return {path.name: path.read_bytes() for path in (self.folder / folder).iterdir()}

    def clean_run(self, *words: str) -> dict[str, bytes]:
        self.generate("clean", "--threads=1", *words)
        return self.content("clean")

    def assert_holds(self, folder: str, expected: dict[str, bytes]) -> None:
        content = self.content(folder)
        self.assertEqual(sorted(content), sorted(expected))
        self.assertEqual([name for name in content if content[name] != expected[name]], [])
