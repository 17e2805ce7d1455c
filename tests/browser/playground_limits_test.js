// Programs that do not end by themselves. After each, the page must still run the next.
import assert from "node:assert/strict";
import { test } from "node:test";

import { becomes, FINISHED, openPlayground, press, run, setSource, shown } from "./playground.js";

async function stillWorks(page) {
  await setSource(page, 'fn main() { print!("next"); }');
  assert.deepEqual(await run(page), { output: "next", ending: FINISHED });
}

test("an endless loop is stopped, and keeps what it printed", async (t) => {
  const page = await openPlayground(t);
  await page.context().setOffline(true); // a new worker must not need the host
  await setSource(page, 'fn main() { println!("before"); loop {} }');
  await press(page, "Run");
  await shown(page, "#output", "before");
  await setSource(page, "fn main() { nothing }");
  await shown(page, "#problems", "`nothing`");
  assert.equal(await page.textContent("#ending"), "Running…");
  await press(page, "Stop");
  assert.equal(await page.textContent("#ending"), "Stopped.");
  assert.equal(await page.textContent("#output"), "before\n");
  await stillWorks(page);
});

const FLUSH = "use std::io::Write; fn flush() { std::io::stdout().flush().unwrap() }";

test("a prompt that is flushed shows while the program works on", async (t) => {
  const page = await openPlayground(t);
  await setSource(page, `${FLUSH} fn main() { print!("Wait: "); flush(); loop {} }`);
  for (const backend of await page.locator("#backend option").allTextContents()) {
    await page.selectOption("#backend", backend);
    await press(page, "Run");
    await becomes(page, "#output", "Wait: ");
    assert.equal(await page.textContent("#ending"), "Running…", backend);
    await press(page, "Stop");
  }
  await stillWorks(page);
});

test("a flush after each character neither loses any nor swamps the page", async (t) => {
  const page = await openPlayground(t);
  await setSource(page, `${FLUSH} fn main() { for _ in 0..50000 { print!("."); flush() } eprint!("!"); print!("?") }`);
  assert.deepEqual(await run(page), { output: `${".".repeat(50_000)}!?`, ending: FINISHED });
  await setSource(page, `${FLUSH} fn main() { loop { print!("."); flush() } }`);
  const { output, ending } = await run(page);
  assert.match(ending, /more than 1,000,000 characters/);
  assert.equal(output.length, 1_000_000);
  await stillWorks(page);
});

test("endless printing is stopped", async (t) => {
  const page = await openPlayground(t);
  await setSource(page, 'fn main() { for n in 1.. { println!("{n}"); } }');
  const lines = await run(page);
  assert.match(lines.ending, /more than 20,000 lines/);
  assert.ok(lines.output.startsWith("1\n2\n") && lines.output.includes("\n20000\n"));
  await setSource(page, 'fn main() { loop { print!("0123456789"); } }');
  const characters = await run(page);
  assert.match(characters.ending, /more than 1,000,000 characters/);
  assert.equal(characters.output.length, 1_000_000);
  await stillWorks(page);
});

const ENDLESS = {
  recursion: ["fn f(n: u64) -> u64 { f(n + 1) + 1 }", "f(0);", /depth limit|a browser's stack/],
  "recursion with large frames": ["fn f(a: [u8; 60000]) -> u8 { f(a) + a[0] }", "f([0; 60000]);", /stack/],
  allocation: ["", "let mut v = Vec::new(); loop { v.push(String::with_capacity(50000)); }", /heap limit/],
};

for (const [name, [items, body, message]] of Object.entries(ENDLESS)) {
  test(`endless ${name} ends at a limit on each back end`, async (t) => {
    const page = await openPlayground(t);
    await setSource(page, `${items}\nfn main() { print!("before"); ${body} }`);
    for (const backend of await page.locator("#backend option").allTextContents()) {
      const { output, ending } = await run(page, backend);
      assert.match(output, /^before\nerror: \w+ limit reached/, backend);
      assert.match(output.split("\n")[1], message, backend);
      assert.match(ending, /exit status 124/, backend);
    }
    await stillWorks(page);
  });
}

test("all but the tree walker go 90,000 calls deep, and the page says so", async (t) => {
  const page = await openPlayground(t);
  const sum = (n) => `fn f(n: u32) -> u32 { if n == 0 { 0 } else { f(n - 1) + 1 } } fn main() { print!("{}", f(${n})); }`;
  await setSource(page, sum(90000));
  for (const backend of ["tac", "vm", "smallstep"]) assert.equal((await run(page, backend)).output, "90000");
  assert.match((await run(page, "tree")).ending, /the other back ends go much deeper/);
  await setSource(page, sum(200));
  assert.equal((await run(page, "tree")).output, "200");
});

test("code nested beyond the browser's stack is unsupported", async (t) => {
  const page = await openPlayground(t);
  await setSource(page, `fn main() { let x = ${"-".repeat(20000)}1; }`);
  await shown(page, "#problems", "unsupported: nesting deeper than a browser's stack allows");
  await stillWorks(page);
});

test("the stepper cuts an endless run, and says so", async (t) => {
  const page = await openPlayground(t);
  for (const source of ["fn main() { loop {} }", "fn main() { main() }"]) {
    await setSource(page, source);
    await press(page, "Step through");
    await shown(page, "#stepper", /cut after 50,?000 steps/);
    await press(page, "End");
    await press(page, "← Back to the editor");
  }
  await stillWorks(page);
});
