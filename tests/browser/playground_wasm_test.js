// The regression programs on the WebAssembly build, where pointers have 4 bytes. Each must do just
// what it does natively, which tests/programs_test.c holds against the program's comments.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { test } from "node:test";

import { runCommand } from "../../tools/web/playground/command.js";
import { ROOT, tr } from "./harness.js";

const module = new WebAssembly.Module(readFileSync(join(ROOT, "build/web/tr.wasm")));

const BACKENDS = tr(["--list-backends"])
  .stdout.match(/^\S+/gm)
  .filter((name) => name !== "mips");

const PROGRAMS = ["tests/programs", "examples"].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => /\.(rs|tr|scala)$/.test(name))
    .map((name) => join(folder, name)),
);

async function inWasm(call) {
  const got = { out: "", err: "" };
  const status = await runCommand(module, call, (stream, text) => (got[stream] += text));
  return { status, ...got };
}

// Runs both builds.
async function bothWays(path, options) {
  const bytes = readFileSync(join(ROOT, path));
  const comments = (pattern) => [...bytes.toString().matchAll(pattern)].map((match) => match[1]);
  const input = comments(/\/\/< ?(.*)/g).map((line) => `${line}\n`).join("");
  const args = options(comments(/\/\/@ ?(.*)/g).flatMap((line) => line.split(" ")));
  const name = basename(path);
  const { status, stdout, stderr } = tr([...args, name], input, join(ROOT, dirname(path)));
  return {
    native: { status, out: stdout, err: stderr },
    wasm: await inWasm({ args: [...args, name], files: { [name]: bytes }, input }),
  };
}

test("there are programs and back ends to try", () => {
  assert.ok(PROGRAMS.length > 500 && BACKENDS.length >= 4);
});

// The tree walker alone recurses on the engine's stack, so it may end early, at a limit.
const tooDeep = [];

for (const path of PROGRAMS) {
  test(path, async () => {
    const isRejectedRun = readFileSync(join(ROOT, path)).includes("--no-borrow-check");
    for (const backend of isRejectedRun ? ["smallstep"] : BACKENDS) {
      const { native, wasm } = await bothWays(path, (own) => [`--backend=${backend}`, ...own]);
      if (backend === "tree" && wasm.err.includes("a browser's stack")) {
        tooDeep.push(path);
        assert.equal(wasm.status, 124);
        assert.ok(native.out.startsWith(wasm.out));
      } else {
        assert.deepEqual({ backend, ...wasm }, { backend, ...native });
      }
      if (native.status === 1) return; // no back end gets to see it
    }
    // MIPS code is laid out for its own machine, whichever machine writes it.
    const { native, wasm } = await bothWays(path, (own) => [
      "--emit=mips",
      ...own.filter((option) => option.startsWith("--lang")),
    ]);
    assert.deepEqual(wasm, native);
  });
}

test("few programs are too deep for the tree walker", () => {
  assert.ok(tooDeep.length <= PROGRAMS.length / 100, tooDeep.join("\n"));
});

// A usize has 64 bits here too, though an address has 32.
for (const [body, status] of [
  ["[1, 2][n];", 101],
  ["vec![1, 2].remove(n);", 101],
  ['&"ab"[n..];', 101],
  ["vec![0u8; n];", 124],
  ["String::with_capacity(n);", 124],
]) {
  test(`2^32 is not taken for 0 in ${body}`, async () => {
    const files = { "main.rs": `fn f(n: usize) { ${body} } fn main() { f(1 << 32); }` };
    for (const backend of BACKENDS) {
      assert.equal((await inWasm({ args: [`--backend=${backend}`, "main.rs"], files })).status, status, backend);
    }
  });
}
