"""The pages that are a series of steps, followed as a reader would.

A `console` block is commands and what they print, in which a line of `...` stands for any lines. A
block whose fence names a file is an excerpt of it or, if it is a `diff`, an edit to make.
"""

import re
import textwrap
from pathlib import Path

from support import ROOT, Case, shell

FENCED = re.compile(r"^```(\w*) ?(\S*)\n(.*?)^```", re.M | re.S)
FOLLOWED = TUTORIAL, LIBRARY, INSTALLING = "docs/tutorial.md", "docs/library.md", "docs/install.md"


def pattern_of(shown: str) -> str:
    lines = shown.splitlines()
    return "".join(r"(?:.*\n)*" if line == "..." else re.escape(line) + "\n" for line in lines)


class Pages(Case):
    def try_commands(self, block: str, folder: Path) -> None:
        for step in re.split(r"^\$ ", block, flags=re.M)[1:]:
            command, _, shown = step.partition("\n")
            status, printed = shell(command, folder)
            self.assertTrue(re.fullmatch(pattern_of(shown), printed), f"$ {command}\n{printed}")
            self.assertTrue(status == 0 or shown, f"{command} fails without a word")

    def edit(self, path: Path, block: str) -> None:
        lines = block.splitlines(keepends=True)
        before = "".join(line[1:] for line in lines if line[0] != "+")
        after = "".join(line[1:] for line in lines if line[0] != "-")
        self.assertEqual(path.read_text().count(before), 1, f"in {path.name}:\n{before}")
        path.write_text(path.read_text().replace(before, after))

    def follow(self, page: str) -> int:
        """Returns how many blocks it has tried."""
        folder = self.checkout()
        blocks = FENCED.findall((ROOT / page).read_text())
        for kind, name, block in blocks:
            if kind == "console":
                self.try_commands(block, folder)
            elif kind == "diff":
                self.edit(folder / name, block)
            else:
                self.assertTrue(name, f"nothing checks this block of {page}:\n{block}")
                text = (folder / name).read_text()
                self.assertTrue(
                    any(textwrap.indent(block, " " * depth) in text for depth in (0, 2, 4)),
                    f"{name} does not have:\n{block}")
        return len(blocks)

    def test_each_step_of_the_tutorial_works_as_printed(self) -> None:
        self.assertGreater(self.follow(TUTORIAL), 20)

    def test_the_page_on_the_library_works_as_printed(self) -> None:
        self.assertGreater(self.follow(LIBRARY), 1)

    def test_the_page_on_installing_works_as_printed(self) -> None:
        self.assertGreater(self.follow(INSTALLING), 0)
