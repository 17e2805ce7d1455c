// The trace as the stepper's input: stored ones, those of every example, and awkward text.
import assert from "node:assert/strict";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { ROOT, temporaryFolder, tr } from "./harness.js";
import { arrowsOf, clickLine, openHtml, pageOf, rowOf, savedPicture } from "./stepper.js";

// It stands for the traces that users have kept, so it is never renewed.
const STORED = readFileSync(join(ROOT, "tests/browser/traces/version-1.jsonl"), "utf8");

function openTrace(t, trace) {
  const page = pageOf(["examples/gcd.rs"]);
  return openHtml(t, `${page.slice(0, page.indexOf('{"trace":"header"'))}${trace}</script>`);
}

const recordsOf = (text) =>
  text
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line));

test("a stored trace of version 1 opens", async (t) => {
  const page = await openTrace(t, STORED.replaceAll("<", "\\u003c"));
  await clickLine(page, 11);
  assert.equal(await rowOf(page, "name"), "‹moved› | moved · gave its value away on line 10");
  assert.equal(await rowOf(page, "kept"), "Some(String) | lent · to view on line 11");
  assert.equal(await rowOf(page, "count"), "2 | owner · its loan ended on line 3");
  assert.deepEqual(await arrowsOf(page), ["owns", "shared"]);
  await page.keyboard.press("End");
  assert.equal(await page.textContent(".trv-output"), "Ada\n2\n");
  assert.match(await page.innerText(".trv-failure"), /Stuck/);
});

test("half a trace opens, and a newer one is refused", async (t) => {
  const half = await openTrace(t, STORED.slice(0, -2000).replaceAll("<", "\\u003c"));
  assert.match(await half.innerText(".trv-root"), /cut after \d+ steps/);
  const newer = await openTrace(t, '{"trace":"header","version":2}');
  assert.match(await newer.innerText(".trv-root"), /version 2, and needs a newer viewer/);
});

test("the manual names each member of the records", () => {
  const manual = readFileSync(join(ROOT, "docs/trace.md"), "utf8");
  const text = tr(["--trace=json", "tests/browser/programs/borrow.rs"]).stderr + STORED;
  const check = (value) =>
    Object.entries(value).forEach(([key, part]) => {
      assert.ok(Array.isArray(value) || manual.includes(`\`${key}\``), `${key} is missing`);
      if (part && typeof part === "object" && key !== "rules") check(part);
    });
  recordsOf(text).forEach(check);
});

test("each example can be gone through, and ends with its output", async (t) => {
  const names = readdirSync(join(ROOT, "examples")).filter((name) => /\.(rs|scala)$/.test(name));
  assert.ok(names.length > 5);
  for (const name of names) {
    const args = ["--no-borrow-check", "--max-steps=1500", `examples/${name}`];
    const page = await openHtml(t, pageOf(args));
    const slips = await page.getByRole("button", { name: "Forward" }).evaluate((forward) => {
      const found = [];
      while (forward.ariaDisabled !== "true") {
        forward.click();
        for (const { textContent } of document.querySelectorAll(".trv-account, .trv-memory"))
          found.push(...(textContent.match(/undefined|\[object/g) ?? []));
      }
      return found;
    });
    assert.deepEqual(slips, [], name);
    const output = await page.locator(".trv-output span").allTextContents();
    assert.equal(output.join(""), tr(["--backend=smallstep", ...args]).stdout, name);
    await page.close();
  }
});

const MARKUP = `</script><img src=x onerror="throw 1"><!--]]>&amp;'`;
const CONTROLS = "\x1b[2J\x01\x7f\u009b\u2028\uffff";
const AWKWARD = `fn main() {
    let text = String::from(r#"${MARKUP}"#);
    let controls = "${CONTROLS}\\0";
    print!("{text}{controls}");
}
`;

test("a program's text and output come back from JSON as they were", () => {
  const run = tr(["--trace=json", "-"], AWKWARD);
  const records = recordsOf(run.stderr);
  assert.equal(records.length, run.stderr.split("\n").length - 1);
  assert.equal(records[0].source, AWKWARD);
  assert.equal(records.map(({ output = "" }) => output).join(""), `${MARKUP}${CONTROLS}\0`);
});

test("they stay text in the page and in a saved picture", async (t) => {
  const path = join(temporaryFolder(t), `<img src=x>"'.rs`);
  writeFileSync(path, AWKWARD);
  const page = await openHtml(t, pageOf([path]));
  await clickLine(page, 4);
  assert.ok((await page.textContent('[data-line="2"]')).includes(MARKUP));
  assert.equal(await page.textContent(".trv-output"), `${MARKUP}␛[2J␁��\u2028�␀`);
  assert.ok((await page.title()).includes(`<img src=x>"'.rs`));
  assert.equal(await page.locator("img").count(), 0);

  await page.goto(`data:image/svg+xml,${encodeURIComponent((await savedPicture(page)).text)}`);
  assert.equal(await page.locator("parsererror, img, script").count(), 0);
  const shown = (await page.locator("[data-value]").allTextContents()).join("");
  assert.ok(shown.includes("</script>") && shown.includes("\\u{1b}[2J\\u{1}"), shown);
});
