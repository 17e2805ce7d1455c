"""The grammars in docs/, the reports, and what the build says of a grammar that is wrong."""

import importlib
import re
import shutil
import sys

from support import LANGUAGES, ROOT, Case, shell

sys.path.append(str(ROOT / "tools"))
grammars = importlib.import_module("grammars")


class Manual(Case):
    def test_each_language_has_its_grammar_on_its_page(self) -> None:
        for language in LANGUAGES:
            page = (ROOT / "docs" / f"{language}.md").read_text()
            self.assertEqual([m[2] for m in grammars.BLOCK.finditer(page)], [f"spec/{language}"])

    def test_the_grammars_are_current(self) -> None:
        for path in (ROOT / "docs").glob("*.md"):
            page = path.read_text()
            self.assertTrue(grammars.renewed(page) == page, f"{path.name}: run `make grammars`")

    def test_the_rules_are_those_that_lemon_reads(self) -> None:
        for language in LANGUAGES:
            source = ROOT / "spec" / language / "parser.y"
            grammar = grammars.without_code(source.read_text()).replace("{lacking}", "{}")
            ours = [[rule.head, "::=", *rule.symbols] for rule in grammars.read_rules(grammar)]
            bare = self.succeeds(f"lemon -g {source}")
            lemons = [rule.split() for rule in re.findall(r"^(\w+ ::=.*?)\.", bare, re.M)]
            self.assertCountEqual(ours, lemons)


class Reports(Case):
    def test_each_language_has_a_dfa_item_sets_and_sizes(self) -> None:
        folder = self.checkout()
        self.succeeds("rm -f gen/*/lexer.dot && make -s reports FROM=examples/while", folder)
        for name in [*LANGUAGES, "tr-while"]:
            reports = folder / "gen" / name
            self.assertGreater(int(self.succeeds("gc -n lexer.dot", reports).split()[0]), 30)
            states = re.findall(r"^State \d+:", (reports / "parser.out").read_text(), re.M)
            sizes = (reports / "parser.sizes").read_text()
            self.assertRegex(sizes, rf"states\.+ +{len(states)}\n")
            self.assertIn("total table size", sizes)
        self.assertIn("</svg>", self.succeeds("dot -Tsvg gen/tr-while/lexer.dot", folder))

    def build_with(self, file: str, old: str, new: str) -> tuple[str, str]:
        """What a build says after an edit to WHILE, and the report that it names."""
        folder = self.checkout()
        shutil.copytree(ROOT / "examples/while", folder / "broken")
        path = folder / "broken" / file
        path.write_text(path.read_text().replace(old, new))
        printed = ""
        for _ in range(2):  # nothing may be left behind that lets a second try pass
            status, printed = shell("make -s extension FROM=broken", folder)
            self.assertNotEqual(status, 0)
        return printed, (folder / re.findall(r"read (gen/[^\s,]+)", printed)[0]).read_text()

    def test_a_conflict_fails_the_build_and_names_the_state(self) -> None:
        printed, report = self.build_with("parser.y", "%left PRODUCT.", "")
        state = re.findall(r'from "(State \d+:)"', printed)[0]
        self.assertIn("Parsing conflict", report.split(state)[1].split("State ")[0])

    def test_an_incomplete_lexer_fails_the_build_and_names_the_report(self) -> None:
        printed, report = self.build_with("lexer.re", "    *   ", "    //  ")
        self.assertIn("control flow is undefined", report)
        self.assertIn("lexer.dot", printed)
