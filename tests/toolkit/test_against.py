"""What --against does that takes a real process. tests/against_test.c has the rest."""

import fcntl
import os
import pty
import shutil
import signal
import subprocess
import time
import unittest

from support import ROOT, Case


class Against(Case):
    @unittest.skipUnless(shutil.which("rustc"), "needs rustc")
    def test_rustc_agrees_on_a_run_a_panic_and_a_rejection(self) -> None:
        printed = self.succeeds(
            "./tr --compare --max-time=120 --against='examples/run_with_rustc.sh {}' "
            "examples/gcd.rs examples/overflow.rs examples/borrow_error.rs")
        self.assertIn("2 agree, 0 differ, 1 rejected", printed)

    def test_a_terminal_sees_progress_and_standard_output_does_not(self) -> None:
        screen, terminal = pty.openpty()
        done = subprocess.run(
            ["./tr", "--compare", "examples/gcd.rs", "examples/borrow_error.rs"], cwd=ROOT,
            env={**os.environ, "TERM": "xterm"}, stdout=subprocess.PIPE, stderr=terminal)
        os.close(terminal)
        shown = b""
        while shown.count(b"\r\033[K") < 4:
            shown += os.read(screen, 4096)
        os.close(screen)
        self.assertIn(b"running 2 of 2", shown)
        self.assertTrue(shown.endswith(b"\r\033[K"))
        self.assertNotIn(b"running", done.stdout)

    def test_an_interrupt_ends_the_command_too(self) -> None:
        lock = self.scratch() / "lock"
        command = f"--against=flock {lock} sh -c 'touch {lock}.held; sleep 60' # {{}}"
        with subprocess.Popen(["./tr", "--compare", command, "examples/gcd.rs"], cwd=ROOT) as tr:
            while not lock.with_suffix(".held").exists():
                self.assertIsNone(tr.poll())
                time.sleep(0.01)
            tr.send_signal(signal.SIGTERM)
        start = time.monotonic()
        with lock.open() as file:
            fcntl.flock(file, fcntl.LOCK_EX)  # free once all that the command started has gone
        self.assertLess(time.monotonic() - start, 20)
