"""What the tests of the toolkit share. `make test-toolkit` builds what they need, and runs them."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("BUILD", "build/default"))
LANGUAGES = sorted(path.parent.name for path in ROOT.glob("spec/*/parser.y"))


def shell(command: str, folder: Path = ROOT) -> tuple[int, str]:
    """The exit status, and both streams as a terminal would show them."""
    # A `make` in the command is the reader's own, not a part of the one that runs these tests.
    outside_make = {k: v for k, v in os.environ.items() if k not in ("MAKEFLAGS", "MAKELEVEL")}
    done = subprocess.run(
        command, shell=True, cwd=folder, env=outside_make, text=True, timeout=600,
        stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    return done.returncode, done.stdout


class Case(unittest.TestCase):
    def succeeds(self, command: str, folder: Path = ROOT) -> str:
        status, printed = shell(command, folder)
        self.assertEqual(status, 0, f"{command}\n{printed}")
        return printed

    def scratch(self) -> Path:
        folder = Path(tempfile.mkdtemp(prefix="tr-test-"))
        self.addCleanup(shutil.rmtree, folder)
        return folder

    def checkout(self) -> Path:
        """A copy of the built checkout. The files keep their times, so nothing is built again."""
        folder = self.scratch()
        for name in "Makefile README.md LICENSE .gitignore .flake8".split():
            shutil.copy2(ROOT / name, folder)
        for path in ROOT.glob(".clang-*"):
            shutil.copy2(path, folder)
        for name in ".ci backends docs examples include runtime spec tests tools".split():
            shutil.copytree(ROOT / name, folder / name,
                            ignore=shutil.ignore_patterns("node_modules"))
        shutil.copytree(ROOT / "gen", folder / "gen", ignore=shutil.ignore_patterns("tr-*"))
        if not BUILD.is_absolute():
            unneeded = shutil.ignore_patterns("tr-*", "tests", "run-tests", "embed")
            shutil.copytree(ROOT / BUILD, folder / BUILD, ignore=unneeded)
        return folder
