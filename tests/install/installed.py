"""What must work with any installation."""

import json
import os
import shlex
from pathlib import Path

from support import CC, HILLS, ROOT, Case

BUILD = Path(os.environ.get("WGC_BUILD", ROOT / "build"))


class InstalledCase(Case):
    def check_command(self, prefix: Path) -> None:
        """With an empty PATH, as there may be no toolchain."""
        wgc, bare = prefix / "bin/wgc", {"PATH": "", "WGC_CACHE_DIR": str(self.folder / "cache")}
        self.run_program(wgc, "compile", prefix / "share/wgc/examples/hills.json", "-o", "world.so", env=bare)
        dumped = self.run_program(wgc, "dump", "world.so", "--seed=7", "--chunk=0,0", env=bare).stdout
        self.assertEqual(json.loads(dumped), self.chunk(HILLS, "--seed=7"))
        self.run_program(wgc, "check", "Demo", "--pack", prefix / "share/wgc/assets", env=bare)

    def check_pkg_config(self, prefix: Path) -> None:
        """Needs the world.so of check_command."""
        def flags(*words: str) -> list[str]:
            search = {**os.environ, "PKG_CONFIG_PATH": str(next(prefix.rglob("wgc.pc")).parent)}
            return shlex.split(self.run_program("pkg-config", *words, "wgc", env=search).stdout)

        examples = prefix / "share/wgc/examples"
        self.run_program(CC, "-std=c99", examples / "host.c", *flags("--cflags"), "./world.so", "-o", "host")
        self.check_host("./host")
        self.run_program(CC, "-std=c99", examples / "embed.c", *flags("--cflags", "--libs"), "-o", "embed",
                         "-Wl,-rpath," + flags("--variable=libdir")[0])
        self.check_embed("./embed", examples / "hills.json")

    def check_host(self, host: str) -> None:
        self.assertRegex(self.run_program(host, "7").stdout, r"(?s)^ *\d+ to 319  Empty\n.*  0 to ")

    def check_embed(self, embed: str, world: str | Path) -> None:
        result = self.run_program(embed, world)
        self.assertRegex(result.stdout, r"^(x +\d+  height +[1-9]\d*  .+\n){4}$")
        self.assertEqual(result.stderr, "")
