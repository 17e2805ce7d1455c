"""Fails on an #include that runs against the layers.

The rules are the table under "Layout" in docs/architecture.md, so that page cannot go stale.
The argument is the root of a checkout; without one, this checkout is checked.
"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

PAGE = "docs/architecture.md"
CHECKED = ("runtime", "spec", "backends", "include", "tools")
SUFFIXES = (".c", ".h", ".def", ".inc", ".in", ".re", ".y")
INCLUDE = re.compile(r'\s*[#!]\s*include\s*(["<])([^">]+)')  # `!include` is re2c's


@dataclass
class Layer:
    folder: PurePosixPath  # a last part of `*` stands for each subfolder by itself
    may_include: list[str]


def read_layers(page: str) -> list[Layer]:
    section = page.partition("\n## Layout\n")[2].partition("\n## ")[0]
    layers: list[Layer] = []
    for folder, allowed in re.findall(r"^\| `([^`]+)` \|.*\|(.*)\|$", section, re.M):
        may_include = re.findall(r"`([^`]+)`", allowed)
        if "those above" in allowed:
            may_include += [str(layer.folder) for layer in layers]
        layers.append(Layer(PurePosixPath(folder), may_include))
    return layers


def find_layer(layers: list[Layer], path: PurePosixPath) -> tuple[Layer, PurePosixPath] | None:
    """The row for the innermost folder around the file, and that folder."""
    for folder in path.parents:
        for name in folder, folder.parent / "*":
            for layer in layers:
                if layer.folder == name:
                    return layer, folder
    return None


def source_of(header: str) -> PurePosixPath:
    """A generated header counts as a part of the language that it is made from."""
    return PurePosixPath(re.sub(r"^gen/", "spec/", header))


def faults_in(layers: list[Layer], path: PurePosixPath, text: str) -> Iterator[str]:
    found = find_layer(layers, path)
    if not found:
        yield f"{path}: its folder has no row in {PAGE}"
        return
    layer, own = found
    for number, line in enumerate(text.splitlines(), 1):
        match = INCLUDE.match(line)
        if not match:
            continue
        header = source_of(match[2])
        if match[1] == "<" and header.parts[0] not in (*CHECKED, "tests", ".."):
            continue
        is_allowed = any(header.is_relative_to(each) for each in [str(own), *layer.may_include])
        if ".." in header.parts or not is_allowed:
            yield f"{path}:{number}: {own} may not include {match[2]}; see {PAGE}"


def main() -> int:
    root = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parent.parent
    layers = read_layers((root / PAGE).read_text(encoding="utf-8"))
    faults: list[str] = []
    for top in CHECKED:
        for file in sorted((root / top).rglob("*")):
            path = PurePosixPath(file.relative_to(root))
            if file.suffix in SUFFIXES and "node_modules" not in path.parts:
                faults += faults_in(layers, path, file.read_text(encoding="utf-8"))
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
