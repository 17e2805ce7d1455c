"""The limits of docs/command-line.md, on a real process under a cap on memory and time."""

import os
import resource
import signal
import subprocess
from dataclasses import dataclass
from pathlib import Path

from support import ROOT, Case

MEGABYTE = 1 << 20
TR = ROOT / "tr"


@dataclass(frozen=True)
class Language:
    name: str
    printing: str  # prints the integer expression at @
    running: str  # prints "kept", and then runs the statements at @ on line 2
    forever: str
    recursion: str
    hoarding: str


LANGUAGES = [
    Language(
        "tinyrust", 'fn main() { print!("{}", @); }',
        'fn main() { print!("kept"); f(); }\nfn f() { @ }', "loop {}", "f();",
        'let mut s = "ab".repeat(9); loop { s = s.repeat(2); }'),
    Language(
        "tinyrust-script", "@",
        'print!("kept"); f();\nfn f() { @ }', "while true {}", "f();",
        'let mut s = "ab"; while true { s = s.clone() + s; }'),
    Language(
        "tinyrust-plus", "fn main() { IO.out_i32(@); }",
        'class A { pub A: next; pub Array I32: data;\nstatic fn f() -> void { A: a, b; @ } }\n'
        'fn main() { IO.out_string("kept"); A.f(); }', "while (true) {}", "A.f();",
        "while (true) { b = new A(); b.data = new I32[9000]; b.next = a; a = b; }"),
    # It has no heap but that of the lines that it reads, so its frames are what grows.
    Language(
        "scala40", "def main() = { writeInt(@); }",
        '\ndef f() = { @ }\ndef main() = { writeString("kept"); f(); }', "while (True) {}", "f();",
        "var a : Array[Int](100000); f(); writeInt(a[readInt()]);"),
]


@dataclass(frozen=True)
class Ending:
    status: int
    out: str
    err: str
    seconds: float  # of processor time, which a busy machine does not stretch


def processor_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


class Capped(Case):
    def file(self, text: str, name: str = "program.rs") -> Path:
        path = self.scratch() / name
        path.write_text(text)
        return path

    def tr(self, language: Language, text: str, *options: str, megabytes: int = 2048) -> Ending:
        def cap() -> None:
            resource.setrlimit(resource.RLIMIT_AS, (megabytes * MEGABYTE, megabytes * MEGABYTE))
            resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

        before = processor_time()
        done = subprocess.run(
            [TR, "--error-format=short", "--lang", language.name, *options, self.file(text)],
            preexec_fn=cap, capture_output=True, text=True, stdin=subprocess.DEVNULL, timeout=200)
        return Ending(done.returncode, done.stdout, done.stderr, processor_time() - before)

    def backends(self) -> list[str]:
        names = [line.split()[0] for line in self.succeeds("./tr --list-backends").splitlines()]
        return [f"--backend={name}" for name in names if name != "mips"]


def nested(language: Language, levels: int) -> dict[str, tuple[str, str]]:
    """Programs that are so deep, each with what it prints."""
    def statements(opener: str) -> tuple[str, str]:
        return language.running.replace("@", opener * levels + "}" * levels), "kept"

    truth = "True" if language.name == "scala40" else "true"
    return {
        "parentheses": (language.printing.replace("@", "(" * levels + "1" + ")" * levels), "1"),
        "terms": (language.printing.replace("@", "1" + "+1" * levels), str(levels + 1)),
        "signs": (language.printing.replace("@", "- " * levels + "1"), "1"),
        "blocks": statements("{"),
        "ifs": statements(f"if ({truth}) {{"),
    }


class Sources(Capped):
    def test_10000_levels_of_nesting_run(self) -> None:
        for language in LANGUAGES:
            for shape, (text, output) in nested(language, 10_000).items():
                for backend in self.backends():
                    with self.subTest(language=language.name, shape=shape, backend=backend):
                        got = self.tr(language, text, backend)
                        self.assertEqual((got.status, got.out.strip()), (0, output), got.err)

    def test_a_million_levels_are_refused_within_a_second(self) -> None:
        for language in LANGUAGES:
            programs = nested(language, 1_000_000)
            for shape in "parentheses", "blocks", "terms":
                with self.subTest(language=language.name, shape=shape):
                    got = self.tr(language, programs[shape][0])
                    self.assertEqual(got.status, 3, got.err)
                    self.assertRegex(got.err, r":\d+:\d+: error: unsupported: code nested over")
                    self.assertLess(got.seconds, 1)

    def test_a_long_list_is_not_nesting(self) -> None:
        for language in LANGUAGES[0], LANGUAGES[2], LANGUAGES[3]:
            with self.subTest(language.name):
                got = self.tr(language, language.running.replace("@", "{}" * 110_000), "--check")
                self.assertEqual(got.status, 0, got.err)

    def test_types_that_explode_are_refused_within_a_second(self) -> None:
        rust, script, _, scala = LANGUAGES
        doubling = "let a = 1;" + "let a = (a, a);" * 100
        for language, text in [
            (rust, f"fn main() {{ {doubling} }}"),
            (script, doubling),
            (rust, f"fn f(a: {'& ' * 1_000_000}i32) {{}} fn main() {{}}"),
            (rust, "fn main() { let a = [[[0u64; 1000000]; 1000000]; 1000000]; }"),
            (scala, f"var a : {'*' * 1_000_000}Int;"),
            (scala, f"var a : {'Array[' * 9}Int{'](1000)' * 9}; def main() = {{}}"),
        ]:
            with self.subTest(text[:40]):
                got = self.tr(language, text)
                self.assertEqual(got.status, 3, got.err)
                self.assertLess(got.seconds, 1)

    def test_a_source_may_have_64_megabytes_and_no_more(self) -> None:
        for language in LANGUAGES:
            with self.subTest(language.name):
                comments = ("// " + "x" * 60 + "\n") * (MEGABYTE - 1)
                text = comments + language.printing.replace("@", "7").ljust(64)
                got = self.tr(language, text)
                self.assertEqual((got.status, got.out.strip()), (0, "7"), got.err)
                got = self.tr(language, text + " ")
                self.assertEqual(got.status, 3)
                self.assertIn("a source file over 64 MB", got.err)

    def test_a_flood_of_errors_is_cut_short_with_a_count(self) -> None:
        for language in LANGUAGES:
            for mistake, count in ("` ", 3_000_000), ("x = 1; ", 20_000):
                with self.subTest(language=language.name, mistake=mistake):
                    got = self.tr(language, language.running.replace("@", mistake * count),
                                  megabytes=256)
                    self.assertEqual(got.status, 1, got.err[:300])
                    self.assertEqual(got.err.count("\n"), 101)
                    self.assertIn(f"{count - 100} more", got.err)


class Runs(Capped):
    def expect_limit(self, language: Language, body: str, *options: str, megabytes: int) -> None:
        for backend in self.backends():
            with self.subTest(language=language.name, backend=backend, megabytes=megabytes):
                got = self.tr(language, language.running.replace("@", body), backend, *options,
                              megabytes=megabytes)
                self.assertEqual((got.status, got.out), (124, "kept"), got.err)
                self.assertRegex(got.err, r"^\S+:2:\d+: error: \w+ limit reached")

    def test_an_endless_loop_ends_at_max_steps(self) -> None:
        for language in LANGUAGES:
            self.expect_limit(language, language.forever, "--max-steps=10000", megabytes=64)

    def test_endless_recursion_ends(self) -> None:
        for language in LANGUAGES:
            self.expect_limit(language, language.recursion, megabytes=2048)
            self.expect_limit(language, language.recursion, "--max-depth=4000000000", megabytes=64)

    def test_endless_allocation_ends(self) -> None:
        for language in LANGUAGES:
            self.expect_limit(language, language.hoarding, "--max-heap=8M", megabytes=2048)
            self.expect_limit(language, language.hoarding, megabytes=64)

    def test_garbage_is_collected_around_a_live_list_of_a_million_nodes(self) -> None:
        text = """class Node { pub Node: next; }
            fn main() { Node: list, node; Array I32: garbage; I32: n;
              while (n < 1000000) { node = new Node(); node.next = list; list = node; n = n + 1; }
              while (n > 999000) { garbage = new I32[50000]; n = n - 1; }
              n = 0; while (list != nil) { list = list.next; n = n + 1; } IO.out_i32(n); }"""
        for backend in self.backends():
            with self.subTest(backend):
                got = self.tr(LANGUAGES[2], text, backend, "--max-heap=96M", megabytes=1024)
                self.assertEqual((got.status, got.out), (0, "1000000"), got.err)


class Output(Capped):
    def test_a_reader_that_leaves_ends_the_run_quietly(self) -> None:
        path = self.file('fn main() { loop { println!("y"); } }')
        for backend in [*self.backends(), "--backend=mips"]:
            # Python ignores SIGPIPE, and passes that on unless it restores the signals.
            with self.subTest(backend), subprocess.Popen(
                    [TR, backend, path], stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                    restore_signals=False) as process:
                assert process.stdout and process.stderr
                self.assertEqual(process.stdout.readline(), b"y\n")
                process.stdout.close()
                self.assertEqual(process.wait(60), -signal.SIGPIPE)
                self.assertEqual(process.stderr.read(), b"")

    def expect_status_2(self, command: str, folder: Path, message: str) -> None:
        self.assertRegex(self.succeeds(f"{command}; echo $?", folder), f"^tr: .*{message}.*\n2\n$")

    def test_a_failed_write_is_exit_2(self) -> None:
        for options in [*self.backends(), "--emit=tac", "--compare", "--help"]:
            for redirection in ">/dev/full", ">&-":
                self.expect_status_2(
                    f"./tr {options} examples/gcd.rs {redirection}", ROOT, "cannot write")

    def test_o_never_leaves_half_a_file(self) -> None:
        folder = self.file("as it was", "old.asm").parent
        for name in "old.asm", "new.asm":
            self.expect_status_2(f"ulimit -f 1; {TR} --emit=mips -o {name} {ROOT}/examples/gcd.rs",
                                 folder, "File too large")
        self.assertEqual(os.listdir(folder), ["old.asm"])
        self.assertEqual((folder / "old.asm").read_text(), "as it was")

    def test_o_keeps_links_permissions_and_pipes(self) -> None:
        old = self.file("as it was", "old")
        old.chmod(0o640)
        emit = f"{TR} --emit=tac {ROOT}/examples/gcd.rs"
        self.succeeds(f"ln -s old link && {emit} -o link && test -L link", old.parent)
        self.assertEqual(old.read_text(), self.succeeds(emit))
        self.assertEqual(old.stat().st_mode & 0o777, 0o640)
        self.assertEqual(self.succeeds(f"{emit} -o /dev/stdout"), old.read_text())

    def test_o_never_overwrites_the_source(self) -> None:
        source = self.file("fn main() {}", "a.rs")
        self.succeeds("ln -s a.rs soft && ln a.rs hard && ln a.rs a.tac", source.parent)
        for rest in "-o ./a.rs a.rs", "-o soft a.rs", "-o hard a.rs", "-o a.rs - <a.rs":
            self.expect_status_2(f"{TR} --emit=tac {rest}", source.parent, "will not overwrite")
        self.expect_status_2(f"{TR} --emit=ast,tac a.rs", source.parent, "will not overwrite")
        self.assertEqual(source.read_text(), "fn main() {}")


class Time(Case):
    def test_the_limit_holds_while_the_program_waits_for_input(self) -> None:
        path = self.scratch() / "ask.scala"
        path.write_text("def main() = { writeInt(readInt()); writeInt(readInt()); }")
        for option, ending in [
            ("--error-format=short", b"error: time limit reached: 1 s"),
            ("--trace=json", b'{"trace":"outcome","status":124,"message":"time limit'),
        ]:
            with subprocess.Popen([TR, "--max-time=1", option, path], bufsize=0,
                                  stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                  stderr=subprocess.PIPE) as tr:
                assert tr.stdin and tr.stdout and tr.stderr
                tr.stdin.write(b"7\n")
                self.assertEqual(tr.wait(timeout=30), 124)
                self.assertEqual(tr.stdout.read(), b"7")
                self.assertIn(ending, tr.stderr.read())
