"""The benchmark's inputs are valid, and it refuses to time a wrong answer. Speed is not tested."""

import shutil
import unittest

from support import ROOT, Case, shell

BENCH = "tools/bench/bench.py --budget 0"


@unittest.skipUnless(all(map(shutil.which, ("hyperfine", "lua5.4", "luajit", "rustc"))),
                     "needs tools/setup bench")
class Bench(Case):
    def with_tr_that(self, does: str, rows: str) -> tuple[int, str]:
        stand_in = self.scratch() / "tr"
        stand_in.write_text(f"#!/bin/sh\n{does}\n")
        stand_in.chmod(0o755)
        return shell(f"{BENCH} --rows {rows} --programs calls --tr {stand_in}")

    def test_each_row_gets_a_verdict(self) -> None:
        printed = self.succeeds(f"{BENCH} --rows start check growth tac others --programs calls")
        self.assertEqual(printed.count("| met |") + printed.count("| **missed** |"), 10)
        self.assertRegex(printed, r"\| calls (\| [\d,.]+ ms ){6}\|")

    def test_a_slow_start_is_marked_but_is_no_failure(self) -> None:
        status, printed = self.with_tr_that(f'sleep 1; exec {ROOT}/tr "$@"', "start")
        self.assertEqual(status, 0)
        self.assertIn("| **missed** |", printed)

    def test_a_wrong_answer_is_not_timed(self) -> None:
        status, printed = self.with_tr_that("echo 42", "tac")
        self.assertEqual(status, 1)
        self.assertIn("printed b'42\\n'", printed)

    def test_a_rejected_input_is_not_timed(self) -> None:
        status, printed = self.with_tr_that("exit 1", "check")
        self.assertEqual(status, 1)
        self.assertIn("failed", printed)
