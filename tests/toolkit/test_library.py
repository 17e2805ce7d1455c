"""libtr.a as it is linked. tests/embedding_test.c has the promises of its functions."""

import re

from support import BUILD, ROOT, Case


class Library(Case):
    def symbols(self, flags: str) -> set[str]:
        listing = self.succeeds(f"nm {flags} {BUILD}/libtr.a")
        return set(re.findall(r" \w (\S+)$", listing, re.M))

    def test_it_exports_what_the_header_declares_and_nothing_else(self) -> None:
        header = (ROOT / "include/tr.h").read_text()
        declared = set(re.findall(r"^(?!typedef|//)\w.*?\b(tr_\w+)\(", header, re.M))
        self.assertIn("tr_compile", declared)
        self.assertEqual(self.symbols("-g --defined-only"), declared)

    def test_it_neither_exits_nor_uses_the_standard_streams(self) -> None:
        forbidden = {"exit", "abort", "stdin", "stdout", "stderr", "printf", "puts", "getenv"}
        needed = self.symbols("-u")
        self.assertIn("calloc", needed)
        self.assertEqual(needed & forbidden, set())

    def test_the_header_stands_alone_in_c99_and_in_cpp(self) -> None:
        for dialect in ("-x c -std=c99", "-x c++ -std=c++11"):
            self.succeeds(f"cc {dialect} -Wall -Wpedantic -Werror -fsyntax-only include/tr.h")

    def test_two_threads_do_not_race(self) -> None:
        # ThreadSanitizer cannot start under the wide address randomisation of some kernels.
        fixed = "$(setarch -R true 2>/dev/null && echo setarch -R)"
        printed = self.succeeds(f"{fixed} build/thread/embed/threads 200")
        self.assertRegex(printed, r"\A200 rounds, 0 failures[^\n]*\n\Z")

    def test_ten_thousand_rounds_do_not_grow(self) -> None:
        printed = self.succeeds(f"{BUILD}/embed/threads 10000")
        growth = re.findall(r"\A10000 rounds, 0 failures, (-?\d+) bytes", printed)[0]
        self.assertLess(int(growth), 10000)  # under a byte a round: the C library's own caches
