"""tools/layers.py passes this checkout, and fails on each kind of include against the layers."""

import shutil

from support import ROOT, Case, shell


class Layers(Case):
    def verdict(self, path: str, line: str) -> tuple[int, str]:
        root = self.scratch()
        (root / "docs").mkdir()
        shutil.copy(ROOT / "docs/architecture.md", root / "docs")
        (root / path).parent.mkdir(parents=True)
        (root / path).write_text(f"#include <stdio.h>\n{line}\n")
        return shell(f"python3 tools/layers.py {root}")

    def test_this_checkout_keeps_to_them(self) -> None:
        self.succeeds("python3 tools/layers.py")

    def test_an_include_along_the_layers_passes(self) -> None:
        for path, header in [
            ("runtime/ast/a.c", "runtime/base/vec.h"),
            ("spec/new/deep/a.c", "gen/new/parser.h"),
            ("backends/mips/a.c", "backends/tac/tac.h"),
            ("tools/fuzz/a.c", "tools/tr/command.h"),
        ]:
            with self.subTest(path):
                self.assertEqual(self.verdict(path, f'#include "{header}"'), (0, ""))

    def test_an_include_against_them_fails_with_its_position(self) -> None:
        for path, line in [
            ("runtime/base/a.h", '#include "runtime/text/utf8.h"'),
            ("runtime/plugin/a.c", '#include "backends/tac/tac.h"'),
            ("spec/scala40/parser.y", '#include "spec/tinyrust/crate.h"'),
            ("spec/tinyrust/a.c", '#include "gen/tinyrust-plus/parser.h"'),
            ("spec/new/lexer.re", '  !include "spec/scala40/lexer.re";'),
            ("backends/vm/a.c", '#include "backends/tac/tac.h"'),
            ("backends/vm/b.c", "#include <spec/scala40/types.h>"),
            ("backends/vm/c.c", '#include "backends/vm/../tac/tac.h"'),
            ("backends/mips/a.c", '#include "tools/tr/files.h"'),
            ("tools/tr/a.c", '#include "spec/tinyrust/crate.h"'),
        ]:
            with self.subTest(path):
                status, printed = self.verdict(path, line)
                self.assertEqual(status, 1)
                self.assertIn(f"{path}:2: ", printed)

    def test_a_folder_that_the_manual_does_not_know_fails(self) -> None:
        status, printed = self.verdict("runtime/new/a.c", "")
        self.assertEqual(status, 1)
        self.assertIn("has no row", printed)
