"""The man page and the completions, as groff and the shells read them."""

import os
import re
import select
import shlex
import subprocess

from support import Case

# zsh completes only in its line editor, so one is run on a pseudo-terminal, and notes all that it is offered.
ZSH_SETUP = r"""
fpath=($PWD $fpath)
autoload compinit; compinit -u -D
compadd() {
  local -a matches
  (( ${@[(I)-[OAD]]} )) || builtin compadd -O matches "$@"
  print -l -- $matches >> offered
  builtin compadd "$@"
}
finish() { print FINISHED }
comppostfuncs=(finish)
PS1=READY
"""


class Reference(Case):
    def options_by_command(self):
        commands = re.findall(r"^  (\w+)  ", self.wgc("--help").stdout.split("Subcommands:")[1], re.MULTILINE)
        self.assertIn("compile", commands)
        return {command: self.options_of(command) for command in commands}

    def options_of(self, command):
        spellings = re.findall(r"^  (?:-\w,)?(--[\w,-]+)", self.wgc(command, "--help").stdout, re.MULTILINE)
        return set(",".join(spellings).split(",")) - {"--version"}

    def test_the_man_page_has_every_command_and_option(self):
        result = self.run_program("groff", "-man", "-ww", "-Tascii", "-P-cbou", stdin=self.wgc("--man-page").stdout)
        self.assertEqual(result.stderr, "")
        for command, options in self.options_by_command().items():
            for word in (f"wgc {command}", *options):
                self.assertIn(word, result.stdout)

    def check_completion(self, shell, complete):
        self.write("_wgc", self.wgc("--completion", shell).stdout)
        self.write("some_pack/file", "")
        self.write("some_world.json", "")
        commands = self.options_by_command()
        self.assertLessEqual(set(commands), complete("wgc "))
        for command, options in commands.items():
            self.assertEqual(complete(f"wgc {command} --"), options, command)
        self.assertEqual(complete("wgc dump --backend "), {"interp", "jit"})
        self.assertEqual(complete("wgc compile --cpu na"), {"native"})
        self.assertEqual(complete("wgc check --pack some"), {"some_pack"})
        self.assertEqual(complete("wgc check some"), {"some_pack", "some_world.json"})

    def test_bash(self):
        def complete(line):
            words = line.split(" ")
            script = f'. ./_wgc; COMP_WORDS=({shlex.join(words)}); COMP_CWORD={len(words) - 1}; _wgc'
            return set(self.run_program("bash", "-c", script + '; echo "${COMPREPLY[@]}"').stdout.split())

        self.check_completion("bash", complete)

    def test_fish(self):
        def complete(line):
            home = {"PATH": os.environ["PATH"], "HOME": str(self.folder)}
            offers = self.run_program("fish", "-c", f"source _wgc; complete -C '{line}'", env=home).stdout
            return {offer.split("\t")[0].rstrip("/") for offer in offers.splitlines()}

        self.check_completion("fish", complete)

    def read_until(self, descriptor, mark):
        seen = b""
        while mark not in seen:
            self.assertTrue(select.select([descriptor], [], [], 60)[0], seen)
            seen += os.read(descriptor, 4096)

    def test_zsh(self):
        self.write(".zshrc", ZSH_SETUP)

        def complete(line):
            self.write("offered", "")
            keyboard, terminal = os.openpty()
            home = {"PATH": os.environ["PATH"], "HOME": str(self.folder), "TERM": "vt100"}
            with subprocess.Popen(["zsh", "-di"], stdin=terminal, stdout=terminal, stderr=terminal, cwd=self.folder,
                                  env=home, start_new_session=True) as shell:
                try:
                    self.read_until(keyboard, b"READY")
                    os.write(keyboard, line.encode() + b"\t")
                    self.read_until(keyboard, b"FINISHED")
                finally:
                    shell.kill()
                    os.close(keyboard)
                    os.close(terminal)
            return set(self.read("offered").decode().split())

        self.check_completion("zsh", complete)
