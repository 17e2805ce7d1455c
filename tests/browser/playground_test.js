// The playground as a student uses it: editing, running, the listings and the stepper.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { ROOT, temporaryFolder, tr } from "./harness.js";
import { ADDRESS, becomes, FINISHED, openPlayground, press, run, setSource, shown, sourceOf } from "./playground.js";
import { openHtml } from "./stepper.js";

const MOVED = 'fn main() {\n    let a = String::new();\n    let b = a;\n    println!("😀é {}", a);\n}';

// What the native command says of a source.
function native(t, source, options, { file = "main.rs", input = "" } = {}) {
  const folder = temporaryFolder(t);
  writeFileSync(join(folder, file), source);
  return tr([...options, file], input, folder);
}

test("make serve serves a page that runs its first example", async (t) => {
  const server = spawn("make", ["-s", "serve", "PORT=0"], { cwd: ROOT, detached: true });
  t.after(() => process.kill(-server.pid));
  const address = await new Promise((resolve, reject) => {
    let said = "";
    server.stderr.on("data", (text) => {
      const found = /http:\/\/127\.0\.0\.1:\d+\//.exec((said += text));
      if (found) resolve(found[0]);
    });
    server.on("exit", () => reject(new Error(said)));
  });
  const page = await openPlayground(t, address);
  assert.deepEqual(await run(page), { output: "hello! 3 3\n", ending: FINISHED });
});

test("an edited program reads its input on each back end that needs no SPIM", async (t) => {
  const page = await openPlayground(t);
  const backends = tr(["--list-backends"]).stdout.match(/^(?!mips )\S+/gm);
  assert.deepEqual(await page.locator("#backend option").allTextContents(), backends);
  await setSource(page, 'fn main() { for line in std::io::stdin().lines() { println!("<{}>", line.unwrap()); } }');
  await page.getByLabel("Input").fill("é\nlast");
  for (const backend of backends) {
    assert.deepEqual(await run(page, backend), { output: "<é>\n<last>\n", ending: FINISHED });
  }
});

test("a program pasted under the wrong language gets an offer to switch", async (t) => {
  const page = await openPlayground(t);
  await setSource(page, 'class A { create() {} }\nfn main() { IO.out_string("plus"); }');
  await press(page, "Switch to TinyRust+");
  await shown(page, "#problems", "No problems");
  assert.deepEqual(await run(page), { output: "plus", ending: FINISHED });
});

test("Ctrl+Enter runs, and an edit marks the output as old", async (t) => {
  const page = await openPlayground(t);
  const source = 'fn main() { print!("{}", 6 * 7); }';
  await setSource(page, source);
  await page.keyboard.press("ControlOrMeta+Enter");
  await shown(page, "#output", "42");
  await shown(page, "#ending", FINISHED);
  assert.equal(await sourceOf(page), source);
  await page.keyboard.type(" ");
  await shown(page, "#ending", "press Run again");
});

test("each language has examples, and each does what it does natively", async (t) => {
  const page = await openPlayground(t, ADDRESS, { viewport: { width: 1200, height: 1200 } });
  const languages = new Set();
  for (const label of await page.locator("#example optgroup option").allTextContents()) {
    await page.selectOption("#example", { label });
    const language = await page.inputValue("#language");
    languages.add(language);
    const source = await sourceOf(page);
    assert.doesNotMatch(source, /\/\/[<>~]/);
    const call = { file: language === "scala40" ? "main.scala" : "main.rs", input: await page.inputValue("#input") };
    const { status, stdout, stderr } = native(t, source, [`--lang=${language}`], call);
    const { output, ending } = await run(page);
    assert.equal(output, stdout + stderr.replace(/run `tr --explain (\w+)`/, "see $1"), label);
    assert.ok(ending.includes(`status ${status})`), label);
    assert.equal(status !== 0, /error|overflow/.test(label), label);
  }
  const all = tr(["--help"]).stdout.split("Languages:")[1].split("\n\n")[0].match(/(?<=^ {2})\S+/gm);
  assert.deepEqual([...languages].sort(), all.sort());
});

test("an error is underlined as it is typed, explained, and gone once mended", async (t) => {
  const page = await openPlayground(t);
  await setSource(page, MOVED);
  await shown(page, "#problems", "line 4: borrow of moved value: `a`");
  assert.deepEqual(await page.locator(".cm-lintRange-error").allTextContents(), ["a"]);
  await page.locator(".cm-lintRange-hint").last().hover();
  await shown(page, ".cm-tooltip", "value moved here");

  await press(page, "Explain E0382");
  assert.equal(await shown(page, "dialog pre", "E0382"), tr(["--explain", "E0382"]).stdout);
  await press(page, "Close");

  const { output, ending } = await run(page);
  assert.match(output, /^error\[E0382\]/);
  assert.match(ending, /^Not run/);
  await press(page, "main.rs:4:23");
  await page.keyboard.press("Delete");
  await page.keyboard.type("b");
  await shown(page, "#problems", "No problems");
  assert.equal(await page.locator(".cm-lintRange").count(), 0);
  assert.deepEqual(await run(page), { output: "😀é \n", ending: FINISHED });
});

test("a problem at the end of the source, or with no source, is listed", async (t) => {
  const page = await openPlayground(t);
  await setSource(page, "fn main() {\n");
  await shown(page, "#problems", /^error line 1/);
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("Delete");
  await shown(page, "#problems", "`main`");
});

test("each listing is the command's, and follows the editor", async (t) => {
  const page = await openPlayground(t);
  const source = 'fn main() { let n = 41; let r = &n; println!("{}", *r + 1); }';
  await setSource(page, source);
  const listings = {
    Tokens: ["--emit=tokens"],
    Parser: ["--emit=parse"],
    AST: ["--emit=ast"],
    Borrows: ["--emit=borrows"],
    TAC: ["--emit=tac"],
    "VM code": ["--emit=vml"],
    MIPS: ["--emit=mips"],
  };
  for (const [name, options] of Object.entries(listings)) {
    await page.getByRole("tab", { name, exact: true }).click();
    assert.equal(await shown(page, "#listing", /\S/), native(t, source, options).stdout, name);
  }
  await setSource(page, "fn main() { let x = 1.5; println!(\"{x}\"); }");
  await shown(page, "#listing", "unsupported: floating-point");

  await page.getByRole("tab", { name: "Borrows" }).click();
  await page.selectOption("#language", "scala40");
  await page.getByRole("tab", { name: "Borrows" }).waitFor({ state: "hidden" });
  assert.equal(await page.getByRole("tab", { selected: true }).textContent(), "Output");
});

test("Optimise switches the TAC and MIPS listings to -O1, and the address keeps it", async (t) => {
  const page = await openPlayground(t);
  const source = 'fn main() { let n = 6; println!("{}", n * 7); }';
  const [plain, optimised] = ["-O0", "-O1"].map((level) => native(t, source, ["--emit=tac", level]).stdout);
  assert.notEqual(plain, optimised);
  await setSource(page, source);
  await page.getByRole("tab", { name: "TAC" }).click();
  await becomes(page, "#listing", plain);
  await page.getByLabel("Optimise").check();
  await becomes(page, "#listing", optimised);
  await page.getByRole("tab", { name: "AST" }).click();
  assert.ok(await page.getByLabel("Optimise").isHidden());
  await page.getByRole("tab", { name: "MIPS" }).click();
  await page.waitForURL(/view=mips&opt=1/);
  await page.reload();
  await becomes(page, "#listing", native(t, source, ["--emit=mips", "-O1"]).stdout);
});

test("markup in a program and in its output stays text", async (t) => {
  const page = await openPlayground(t);
  await setSource(page, 'fn main() { println!("</script><img src=x>\\"\'&lt;\\x1b[2J"); panic!("<img src=y>"); }');
  const { output } = await run(page);
  assert.ok(output.startsWith("</script><img src=x>\"'&lt;\x1b[2J\nerror: panicked: <img src=y>"), output);
  await page.getByRole("tab", { name: "Tokens" }).click();
  await shown(page, "#listing", "<img src=x>");
  await press(page, "Step through");
  await press(page, "End");
  await shown(page, ".trv-output", "</script><img src=x>");
  assert.equal(await page.locator("img[src]").count(), 0);
});

test("the stepper goes both ways, and returns to the editor", async (t) => {
  const page = await openPlayground(t);
  await page.selectOption("#example", { label: "Reading input" });
  const source = await sourceOf(page);
  await press(page, "Step through");
  const step = async () => Number(await page.getByRole("slider").inputValue());
  assert.equal(await step(), 0);
  await page.keyboard.press("ArrowRight");
  const first = await step();
  await press(page, "Forward ▸");
  assert.ok(0 < first && first < (await step()));
  await press(page, "◂ Back");
  assert.equal(await step(), first);
  await press(page, "End");
  await shown(page, ".trv-output", "the total is 42");
  await press(page, "Start");
  assert.doesNotMatch(await page.textContent(".trv-output"), /42/);
  await press(page, "← Back to the editor");
  assert.equal(await sourceOf(page), source);
});

test("the page's styles leave the stepper as --emit=html has it", async (t) => {
  const source = 'fn main() { let mut a = String::new(); let r = &mut a; r.push(\'x\'); print!("{a}"); }';
  const alone = await openHtml(t, native(t, source, ["--emit=html"]).stdout);
  const page = await openPlayground(t);
  await setSource(page, source);
  await press(page, "Step through");
  const looks = async (host) => {
    await press(host, "End");
    return host.locator(".trv-root *").evaluateAll((elements) =>
      elements.map((element) => {
        const { boxSizing, padding, border, font, color, opacity } = getComputedStyle(element);
        return [element.tagName, boxSizing, padding, border, font, color, opacity].join(" | ");
      }),
    );
  };
  assert.deepEqual(await looks(page), await looks(alone));
});

test("the stepper takes a program that only ownership rejects, and no other wrong one", async (t) => {
  const page = await openPlayground(t);
  await setSource(page, MOVED);
  await press(page, "Step through");
  await shown(page, "#stepper", "rejected");
  await press(page, "End");
  await shown(page, "#stepper", "stuck");
  await press(page, "← Back to the editor");

  await setSource(page, "fn main() { let x: i32 = true; }");
  await press(page, "Step through");
  await shown(page, "#notice", "cannot be stepped through");
  await shown(page, "#output", "E0308");
});

test("a phone never has to scroll the page sideways", async (t) => {
  const page = await openPlayground(t, ADDRESS, { viewport: { width: 360, height: 700 } });
  const width = () => page.evaluate(() => document.documentElement.scrollWidth);
  await page.getByRole("tab", { name: "Parser" }).click();
  await shown(page, "#listing", "shift");
  assert.equal(await width(), 360);
  await press(page, "Step through");
  await press(page, "End");
  assert.equal(await width(), 360);
});

test("on a phone, long lines of source and an error's sentences wrap", async (t) => {
  const page = await openPlayground(t, ADDRESS, { viewport: { width: 360, height: 700 } });
  await setSource(page, `// ${"a long comment ".repeat(9)}\nfn main() { let x = 1; x = 2; }`);
  await run(page);
  assert.ok(await page.locator(".cm-scroller").evaluate((pane) => pane.scrollWidth <= pane.clientWidth));
  for (const sentence of ["cannot assign twice", "help:"]) {
    const { x, width } = await page.locator("#output span", { hasText: sentence }).boundingBox();
    assert.ok(x + width <= 360, sentence);
  }
});
