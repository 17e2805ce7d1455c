"""The commands that the README and docs/ show without their output.

tests/manual_test.c holds each `$ ./tr` against its output, and test_pages.py follows whole pages.
Here all the others are tried, and a block that nothing checks is a failure.
"""

import re
import shutil
from collections.abc import Iterator
from pathlib import Path

from support import ROOT, Case, shell
from test_pages import FENCED, FOLLOWED

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]

# The names that stand for the reader's own files, and what we put there.
READERS_FILES = {"prog.rs": "examples/gcd.rs", "NAME.rs": "examples/shapes.rs"}

# Whatever is made of this one, the exit status says that it is rejected.
# That of `--compare` says only whether anything differs.
REJECTED = "examples/borrow_error.rs"

# What is run in place of a command that would take too long, or would install packages.
STAND_INS = {
    "tools/setup test": "grep -x 'tools/setup test' .ci/run",
    "tools/setup bench": "tools/setup 2>&1 | grep '|bench'",
    "tools/differential.py check --seed 7 --count 1000 --keep failures":
        "tools/differential.py check --seed 7 --count 2 --keep failures",
    "tools/differential.py reduce failures/NAME.rs":
        "tools/differential.py reduce prog.rs 2>&1 | grep 'shows no disagreement'",
}


def blocks(kind: str) -> Iterator[tuple[Path, str]]:
    for page in PAGES:
        if str(page.relative_to(ROOT)) not in FOLLOWED:
            yield from ((page, text) for each, _, text in FENCED.findall(page.read_text())
                        if re.fullmatch(kind, each))


def commands(start: str) -> list[str]:
    """Those of the `sh` blocks and of the running text that start so."""
    lines = [re.sub(r"\s+#.*", "", line) for _, text in blocks("sh") for line in text.splitlines()]
    for page in PAGES:
        spans = re.findall(r"`([^`]+)`", FENCED.sub("", page.read_text()))
        lines += [" ".join(span.replace(r"\|", "|").split()) for span in spans
                  if re.match(r"(\./tr|make)\s", span)]
    return sorted({line for line in lines if re.match(start, line)})


class Commands(Case):
    def setUp(self) -> None:
        self.folder = self.checkout()
        shutil.copy2(ROOT / "tr", self.folder)
        for name, example in READERS_FILES.items():
            shutil.copy(ROOT / example, self.folder / name)

    def test_each_call_of_tr_does_its_job(self) -> None:
        self.assertGreater(len(commands(r"\./tr ")), 4)
        for command in commands(r"\./tr "):
            with self.subTest(command):
                if "rustc" in command and not shutil.which("rustc"):
                    self.skipTest("needs rustc")
                (self.folder / "script").write_text(command)
                status, printed = shell("bash -o pipefail script", self.folder)
                is_rejected = REJECTED in command and "--compare" not in command
                self.assertEqual(status, 1 if is_rejected else 0, printed)
                for written in re.findall(r" -o (\S+)", command):
                    self.assertGreater((self.folder / written).stat().st_size, 0)

    def test_make_knows_each_target(self) -> None:
        self.assertGreater(len(commands("make ")), 8)
        (self.folder / "mine").symlink_to("examples/while")
        for command in commands("make "):
            with self.subTest(command):
                self.succeeds(command.replace("make", "make -n", 1).replace("=DIR", "=mine"),
                              self.folder)

    def test_each_other_command_succeeds(self) -> None:
        others = commands(r"(?!\./tr |make )\S")
        self.assertLessEqual(set(STAND_INS), set(others), "a stand-in is no longer needed")
        for command in others:
            with self.subTest(command):
                status, printed = shell(f"timeout 120 sh -c \"{STAND_INS.get(command, command)}\"",
                                        self.folder)
                self.assertEqual(status, 0, f"a long command needs a stand-in:\n{printed}")


class Blocks(Case):
    def test_no_block_shows_a_command_that_nothing_checks(self) -> None:
        for page, text in blocks("console"):
            self.assertRegex(text, r"\A\$ ", page)
            self.assertNotRegex(text, re.compile(r"^\$ (?!\./tr )", re.M), page)
        for page, text in blocks("(?!console$|sh$).*"):
            self.assertNotRegex(text, re.compile(r"^(\$|\./tr|make) ", re.M), page)

    def test_the_synopsis_is_that_of_the_help(self) -> None:
        synopsis = FENCED.findall((ROOT / "docs/command-line.md").read_text())[0][2]
        usage = self.succeeds("./tr --help").split("\n\n")[0]
        self.assertEqual(["Usage:", *synopsis.split()], usage.split())
