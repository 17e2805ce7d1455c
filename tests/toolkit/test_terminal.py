"""When diagnostics on a terminal have colour."""

import os
import pty
import subprocess

from support import ROOT, Case


def has_colour(*options: str, **variables: str) -> bool:
    screen, terminal = pty.openpty()
    subprocess.run(["./tr", "--error-format=short", *options, "examples/borrow_error.rs"],
                   cwd=ROOT, env=variables, stderr=terminal)
    shown = b""
    while not shown.endswith(b"\n"):
        shown += os.read(screen, 4096)
    os.close(terminal)
    os.close(screen)
    return b"\033[" in shown


class Colour(Case):
    def test_a_terminal_gets_it_unless_it_is_dumb_or_declines(self) -> None:
        self.assertTrue(has_colour(TERM="xterm"))
        self.assertTrue(has_colour(TERM="xterm", NO_COLOR=""))
        self.assertFalse(has_colour(TERM="xterm", NO_COLOR="1"))
        self.assertFalse(has_colour(TERM="dumb"))
        self.assertFalse(has_colour("--color=auto", TERM="dumb"))

    def test_the_option_has_the_last_word(self) -> None:
        self.assertTrue(has_colour("--color=always", TERM="dumb"))
        self.assertFalse(has_colour("--color=never", TERM="xterm"))
