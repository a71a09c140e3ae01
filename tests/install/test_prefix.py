"""cmake --install, used from a prefix that has been moved since."""

import re
import shutil

from installed import BUILD, InstalledCase
from support import ROOT


class Prefix(InstalledCase):
    def setUp(self):
        super().setUp()
        self.run_program("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        self.prefix = (self.folder / "first").rename(self.folder / "moved")

    def test_the_command_and_pkg_config(self):
        self.check_command(self.prefix)
        self.check_pkg_config(self.prefix)

    def test_the_cmake_package(self):
        project = shutil.copytree(self.prefix / "share/wgc/examples", self.folder / "my project")
        shutil.copytree(self.prefix / "share/wgc/assets", project / "assets")
        shutil.copy(ROOT / "tests/install/project/CMakeLists.txt", project)
        self.run_program("cmake", "-GNinja", "-S", project, "-B", "out", f"-DCMAKE_PREFIX_PATH={self.prefix}")

        def worlds_built():
            return sorted(re.findall(r"Compiling the world (\w+)", self.run_program("ninja", "-C", "out").stdout))

        self.assertEqual(worlds_built(), ["demo", "hills"])
        self.check_host("out/host")
        self.check_embed("out/embed", project / "hills.json")
        self.assertEqual(worlds_built(), [])
        (project / "hills.json").touch()
        self.assertEqual(worlds_built(), ["hills"])
        (project / "assets/Server/Prefabs/Ruin.prefab.json").unlink()
        self.assertEqual(worlds_built(), ["demo"])

    def test_libwgc_exports_the_functions_of_the_headers_and_nothing_else(self):
        library = next(self.prefix.rglob("libwgc.so"))
        headers = "".join(path.read_text() for path in (self.prefix / "include").iterdir())
        declared = set(re.findall(r"^WGC_API .*?(\w+)\(", headers, re.MULTILINE))
        exported = self.run_program("nm", "-D", "--defined-only", "-j", library).stdout.split()
        self.assertEqual(set(exported), declared - {"wgc_compiled_program"})
        self.assertIn("soname: [libwgc.so.1]", self.run_program("readelf", "-d", library).stdout)

    def test_nothing_points_into_the_checkout(self):
        for path in self.prefix.rglob("*"):
            if path.suffix in (".cmake", ".pc"):
                self.assertNotIn(str(ROOT), path.read_text())
        for path in (self.prefix / "bin/wgc", *self.prefix.rglob("*.so")):
            self.assertNotIn(str(BUILD), self.run_program("readelf", "-d", path).stdout)
