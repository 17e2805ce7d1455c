"""make install, make uninstall and make dist, outside the checkout."""

import os
import re
import unittest
from pathlib import Path

from support import BUILD, ROOT, Case, shell

# Without optimisation, to save time.
MAKE = f"make -s -j{os.cpu_count()} CFLAGS=-O0"


def files_in(folder: Path) -> set[str]:
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if not path.is_dir()}


class FromScratch(Case):
    def install_and_run_each_language(self, source: Path, make: str) -> None:
        prefix = self.scratch()
        self.succeeds(f"{make} install PREFIX={prefix}", source)
        source.rename(source.with_name("gone"))
        for example, printed in [("gcd.rs", "6\n"), ("script.rs", "Halves: 3.5\n"),
                                 ("shapes.rs", ""), ("modes.scala", "valres 6\n")]:
            got = self.succeeds(f"bin/tinyrust share/tinyrust/examples/{example}", prefix)
            self.assertIn(printed, got)
            self.assertEqual(got, self.succeeds(f"./tr examples/{example}"))

    def test_the_tarball_installs_without_re2c_or_lemon(self) -> None:
        checkout, folder, broken = self.checkout(), self.scratch(), self.scratch()
        self.succeeds(f"make -s dist && tar -xf tinyrust-*.tar.gz -C {folder}", checkout)
        for tool in "re2c", "lemon":
            (broken / tool).symlink_to("/bin/false")
        (source,) = folder.iterdir()
        self.succeeds("make -s clean", source)
        self.install_and_run_each_language(source, f'PATH="{broken}:$PATH" {MAKE}')

    @unittest.skipUnless((ROOT / ".git").exists(), "this is not a git repository")
    def test_a_clone_installs(self) -> None:
        folder = self.scratch()
        self.succeeds(f"git clone -q --depth 1 '{ROOT.as_uri()}' clone", folder)
        self.install_and_run_each_language(folder / "clone", MAKE)


class WithoutObjcopy(Case):
    def test_all_but_the_library_is_installed(self) -> None:
        source, whole, partial = self.checkout(), self.scratch(), self.scratch()
        printed = self.succeeds(
            f"rm -f {BUILD}/libtr.a && make -s install OBJCOPY=no-objcopy PREFIX={partial}", source)
        self.assertIn("The library is not, since it needs objcopy", printed)
        self.assertEqual(self.succeeds("bin/tinyrust share/tinyrust/examples/gcd.rs", partial),
                         "6\n")
        self.assertEqual(self.succeeds(f"make -s install PREFIX={whole}", source), "")
        self.assertEqual(files_in(whole) - files_in(partial),
                         {"lib/libtr.a", "include/tr.h", "lib/pkgconfig/tinyrust.pc"})


class Staged(Case):
    def setUp(self) -> None:
        self.source = self.checkout()
        self.stage = self.scratch() / "a stage"
        self.prefix = self.stage / "opt/my class"
        self.places = f"DESTDIR='{self.stage}' PREFIX='/opt/my class'"
        self.succeeds(f"umask 077 && make -s install {self.places}", self.source)

    def test_all_goes_below_the_prefix_for_all_to_read_and_comes_out_again(self) -> None:
        self.assertEqual(os.listdir(self.prefix / "bin"), ["tinyrust"])
        self.succeeds("test libexec/tinyrust/tr -ef bin/tinyrust", self.prefix)
        self.assertEqual(len(files_in(self.stage)), len(files_in(self.prefix)))
        self.assertEqual(files_in(self.prefix / "share/tinyrust/examples"),
                         files_in(self.source / "examples"))
        self.assertEqual(self.succeeds("find . ! -perm -o=r", self.prefix), "")
        flags = self.succeeds("PKG_CONFIG_PATH=lib/pkgconfig pkg-config --cflags tinyrust",
                              self.prefix)
        self.assertEqual(flags.strip(), r"-I/opt/my\ class/include")

        (self.prefix / "share/tinyrust/examples/mine.rs").touch()
        self.succeeds(f"make -s uninstall {self.places}", self.source)
        self.assertEqual(files_in(self.prefix), {"share/tinyrust/examples/mine.rs"})
        self.assertFalse((self.prefix / "libexec/tinyrust").exists())

    def test_its_advice_names_the_installed_command(self) -> None:
        for arguments, advice in [
            ("--help", "Usage: tinyrust "), ("--what", "`tinyrust --help`"),
            ("share/tinyrust/examples/borrow_error.rs", "`tinyrust --explain E0502`"),
        ]:
            self.assertIn(advice, shell(f"bin/tinyrust {arguments}", self.prefix)[1])

    def test_the_man_page_has_each_row_of_the_help(self) -> None:
        groff = "groff -man -ww -Tascii -P-cbou -rLL=200n share/man/man1/tinyrust.1"
        self.assertEqual(self.succeeds(f"{groff} -z", self.prefix), "")
        page = " ".join(self.succeeds(groff, self.prefix).split())
        rows = re.findall(r"^  \S.*", self.succeeds("./tr --help"), re.M)
        self.assertGreater(len(rows), 30)
        for row in rows:
            self.assertIn(" ".join(row.split()), page)

    def test_bash_completes_options_and_their_values(self) -> None:
        for words, offered in [
            ("--bac", "--backend="), ("--tra", "--trace"), ("--backend = t", "tac tree"),
            ("--lang sc", "scala40"), ("--color =", "auto always never"),
            ("--emit = tac,vm", "tac,vml"), ("exam", ""), ("--crate-type =", "bin lib"),
            ("--test a.rs --ex", "--explain="), ("--test a.rs -- --ex", "--exact"),
        ]:
            script = ("source share/bash-completion/completions/tinyrust;"
                      f"COMP_WORDS=(tinyrust {words}); COMP_CWORD={len(words.split())};"
                      '_tinyrust bin/tinyrust "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}";'
                      'echo "${COMPREPLY[*]}"')
            self.assertEqual(self.succeeds(f"bash -c '{script}'", self.prefix), offered + "\n")
