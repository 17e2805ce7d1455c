// The link that carries a program.
import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";

import { ADDRESS, FINISHED, openPlayground, press, run, setSource, shown, sourceOf } from "./playground.js";

// Links like this are in handouts. It must open as it is, for ever.
const VERSION_1 =
  "#v=1&lang=scala40&backend=vm&view=tokens&input=eJxzTEnkAgADAAER" +
  "&source=eJxLSU1TyE3MzNPQVLBVqOZSUCgvyixJDS4pysxL11A6tNAjPydRR0FJ0xpNqig1MQXK1ARK1nIBAG1AF5o";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

async function copyLink(page) {
  await press(page, "Copy link");
  await shown(page, "#notice", "Copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

test("a stored link of version 1 opens", async (t) => {
  const page = await openPlayground(t, ADDRESS + VERSION_1);
  assert.equal(await sourceOf(page), 'def main() = {\n  writeString("¡Hola, ");\n  writeString(readString());\n}\n');
  assert.equal(await page.inputValue("#backend"), "vm");
  assert.match(await shown(page, "#listing", "def"), /^ +1:1 /);
  assert.deepEqual(await run(page), { output: "¡Hola, Ada", ending: FINISHED });
});

test("a copied link carries the program, its input and the choices", async (t) => {
  const page = await openPlayground(t, ADDRESS, CLIPBOARD);
  const source = '// </script> & #v=2 "😀"\n\t1 + 2';
  await setSource(page, source);
  await page.selectOption("#language", "tinyrust-script");
  await page.selectOption("#backend", "tree");
  await page.getByLabel("Input").fill("a&b=c\n");
  await page.getByRole("tab", { name: "AST" }).click();

  const other = await openPlayground(t, await copyLink(page));
  assert.equal(await sourceOf(other), source);
  assert.equal(await other.inputValue("#input"), "a&b=c\n");
  assert.equal(await other.inputValue("#backend"), "tree");
  assert.equal(await other.getByRole("tab", { selected: true }).textContent(), "AST");
  assert.equal((await run(other)).output, "3\n");
});

test("a link is of the latest state, however long packing an earlier one takes", async (t) => {
  const page = await openPlayground(t, ADDRESS, CLIPBOARD);
  await page.evaluate(() => {
    const { arrayBuffer } = Response.prototype;
    const gate = new Promise((resolve) => (window.openGate = resolve));
    Response.prototype.arrayBuffer = function () {
      window.isPacking = true;
      return gate.then(() => arrayBuffer.call(this));
    };
  });
  await setSource(page, "// older");
  await page.waitForFunction(() => window.isPacking);
  await page.getByLabel("Input").fill("newer");
  await press(page, "Copy link");
  await page.evaluate(() => window.openGate());
  await shown(page, "#notice", "Copied");
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /&input=/);
});

test("a link that is copied in the stepper opens on that step", async (t) => {
  const page = await openPlayground(t, ADDRESS, CLIPBOARD);
  await press(page, "Step through");
  await page.getByRole("slider").fill("17");
  const link = await copyLink(page);
  assert.match(link, /&view=steps&step=17&/);
  const other = await openPlayground(t, link);
  assert.equal(await other.getByRole("slider").inputValue(), "17");
});

test("neither a reload nor choosing an example loses the program", async (t) => {
  const page = await openPlayground(t);
  await setSource(page, "fn main() { /* mine */ }");
  await page.waitForURL(/source=/);
  await page.reload();
  await shown(page, ".cm-content", "mine");

  const entries = await page.evaluate(() => history.length);
  await setSource(page, "fn main() { /* newer */ }");
  await page.selectOption("#example", { label: "Objects" });
  await page.waitForFunction((before) => history.length > before, entries);
  await page.goBack();
  await shown(page, ".cm-content", "newer");
  assert.equal(await page.inputValue("#language"), "tinyrust");
});

test("a link that cannot be read says why, and leaves a working page", async (t) => {
  const page = await openPlayground(t, ADDRESS + VERSION_1.replace("v=1", "v=2"));
  await shown(page, "#notice", "version 2");
  for (const [hash, message] of [
    [VERSION_1.slice(0, -4), "damaged"],
    [VERSION_1.replace("scala40", "constructor"), "unknown language"],
    [`#v=1&source=${deflateSync(Buffer.alloc(5 << 20)).toString("base64url")}`, "too large"],
    [VERSION_1.replace("v=1", "v=3"), "version 3"],
    ["#v=1", "damaged"],
  ]) {
    await page.goto(ADDRESS + hash);
    await shown(page, "#notice", message);
  }
  assert.deepEqual(await run(page), { output: "hello! 3 3\n", ending: FINISHED });
});
