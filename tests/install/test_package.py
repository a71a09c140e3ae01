"""The Debian package, unpacked and not installed."""

from installed import BUILD, InstalledCase


class Package(InstalledCase):
    def test_it_declares_what_it_needs_and_runs(self):
        self.run_program("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        package, = self.folder.glob("wgc_*.deb")

        needed = self.run_program("dpkg-deb", "--field", package, "Depends").stdout
        for name in ("libc6", "libstdc++6", "libllvm19"):
            self.assertIn(name, needed)
        self.assertNotIn("mpi", needed)
        self.assertIn("openmpi", self.run_program("dpkg-deb", "--field", package, "Recommends").stdout)

        self.run_program("dpkg-deb", "--extract", package, "root")
        prefix = self.folder / "root/usr"
        for name in ("doc/wgc/NOTICE", "doc/wgc/docs/install.md", "man/man1/wgc.1", "zsh/vendor-completions/_wgc",
                     "bash-completion/completions/wgc.bash", "fish/vendor_completions.d/wgc.fish"):
            self.assertGreater((prefix / "share" / name).stat().st_size, 0)
        self.check_command(prefix)
        self.check_pkg_config(prefix)
