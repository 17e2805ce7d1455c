"""What the Makefile promises of itself: no stale extension, and no need for recent tools."""

import os
import re
import shutil

from support import ROOT, Case


class Extensions(Case):
    def setUp(self) -> None:
        self.folder = self.checkout()

    def write_dialect(self, place: str, owner: str) -> None:
        """WHILE, with `owner` in its lexer, its parser and its C, and in files that look old."""
        mine = self.folder / place
        shutil.copytree(ROOT / "examples/while", mine)
        for name, old, new in [("lexer.re", '"print"', f'"{owner}"'),
                               ("while.c", '.name = "while"', f'.name = "{owner}s"'),
                               ("parser.y", "%left PRODUCT.",
                                "%left PRODUCT." if owner == "alice" else "%right PRODUCT.")]:
            text = (mine / name).read_text()
            self.assertIn(old, text)
            (mine / name).write_text(text.replace(old, new))
        for path in mine.iterdir():
            os.utime(path, (1e9, 1e9))

    def build_and_divide(self, place: str, owner: str) -> str:
        self.succeeds(f"make -s extension FROM={place}", self.folder)
        return self.succeeds(f"echo '{owner} 8 / 4 / 2;' | ./tr-mine --lang={owner}s -",
                             self.folder)

    def test_a_folder_of_the_same_name_gets_its_own_command(self) -> None:
        self.write_dialect("alice/mine", "alice")
        self.write_dialect("bob/mine", "bob")
        self.assertEqual(self.build_and_divide("alice/mine", "alice"), "1\n")
        self.assertEqual(self.build_and_divide("bob/mine", "bob"), "4\n")
        self.assertEqual(self.build_and_divide("alice/mine/", "alice"), "1\n")

    def test_so_does_an_older_folder_in_the_same_place(self) -> None:
        for owner, quotient in [("alice", "1\n"), ("bob", "4\n")]:
            self.write_dialect("mine", owner)
            self.assertEqual(self.build_and_divide("mine", owner), quotient)
            shutil.rmtree(self.folder / "mine")

    def test_the_first_folder_may_be_gone(self) -> None:
        self.write_dialect("alice/mine", "alice")
        self.write_dialect("bob/mine", "bob")
        self.build_and_divide("alice/mine", "alice")
        shutil.rmtree(self.folder / "alice")
        self.assertEqual(self.build_and_divide("bob/mine", "bob"), "4\n")


class OldTools(Case):
    # What GNU make has gained since 3.81, the version that macOS has.
    NEWER_MAKE = re.compile(
        r"^[^\t#].*:\s*private\s|^(private|undefine|-?load)\s|^define \S+\s*[:+?]?="
        r"|^[\w.]+\s*(::+|!)=|^[^\t#].*&:|\$\((file|let|intcmp|guile)\s"
        r"|\.(ONESHELL|RECIPEPREFIX|SHELLFLAGS|SHELLSTATUS|EXTRA_PREREQS|WAIT|NOTINTERMEDIATE)\b")

    def test_the_makefiles_have_none_of_makes_newer_syntax(self) -> None:
        for path in [ROOT / "Makefile", ROOT / "gen/rules.mk", *ROOT.glob("tools/*/*.mk")]:
            for line in path.read_text().splitlines():
                self.assertNotRegex(line, self.NEWER_MAKE, path)

    def test_building_and_testing_ask_nothing_special_of_the_linker(self) -> None:
        commands = self.succeeds("make --dry-run --always-make tr test", self.checkout())
        self.assertIn("-lcriterion", commands)
        self.assertNotRegex(commands, r"-Wl,|-Xlinker|objcopy")
