// Going through a run: buttons, keys, the slider, lines and the address.
import assert from "node:assert/strict";
import { test } from "node:test";

import { clickLine, effectOf, openProgram, openSource, stepOf } from "./stepper.js";

async function effectsOf(page, key, count) {
  const effects = [];
  while (effects.length < count) {
    await page.keyboard.press(key);
    effects.push(await effectOf(page));
  }
  return effects;
}

test("it goes by visible change, and back the same way", async (t) => {
  const page = await openProgram(t, "move");
  const story = [
    'first = String("hello")',
    "count = 5",
    "first is moved",
    'second = String("hello")',
    "copy = 5",
    'prints "hello 5\\n"',
    "second is dropped",
    "copy, second, count, first go out of scope",
  ];
  assert.deepEqual(await effectsOf(page, "ArrowRight", story.length), story);
  assert.equal(await page.textContent(".trv-output"), "hello 5\n");
  assert.deepEqual(await effectsOf(page, "ArrowLeft", 7), story.slice(0, 7).reverse());
  assert.equal(await page.textContent(".trv-output"), "");
});

test("it goes by one step", async (t) => {
  const page = await openProgram(t, "move");
  await page.keyboard.press("Shift+ArrowRight");
  assert.equal(await stepOf(page), 1);
  await page.getByRole("combobox").selectOption("step");
  await page.getByRole("button", { name: "Forward" }).click();
  assert.equal(await stepOf(page), 2);
  await page.getByRole("button", { name: "Back" }).click();
  assert.equal(await stepOf(page), 1);
});

test("it goes by line, over the library, and to a clicked line's next visit", async (t) => {
  const page = await openProgram(t, "list");
  const lineAfter = async (key) => {
    await page.keyboard.press(key);
    return Number(await page.getAttribute("[aria-current]", "data-line"));
  };
  for (const line of [7, 8, 9, 10, 8]) assert.equal(await lineAfter("ArrowDown"), line);
  assert.equal(await lineAfter("ArrowUp"), 10);
  for (const output of ["3\n", "3\n2\n", "3\n2\n1\n", "3\n"]) {
    await clickLine(page, 13);
    assert.equal(await page.textContent(".trv-output"), output);
  }
  await clickLine(page, 2);
  assert.equal(await page.textContent(".trv-account"), "No step of this run is on line 2.");
});

test("by line it tells what the program did, not the compiler's bookkeeping", async (t) => {
  const source = `fn main() {
    let mut kept = Box::new(0);
    for k in 0..1 {
        if k > 0 { drop(kept); }
        kept = Box::new(k + 7);
    }
    let mut all = vec![1];
    all.push(two());
}
fn two() -> i32 {
    return 2;
}`;
  const story = [
    "kept = Box(0)",
    "k = 0",
    "goes on to line 5",
    "kept = Box(7)",
    "k goes out of scope",
    "goes on to line 7",
    "all = vec![1]",
    "calls two()",
    "two is about to return 2",
    "all is now vec![1, 2]; Vec<i32>::push returns",
  ];
  const page = await openSource(t, source);
  assert.deepEqual(await effectsOf(page, "ArrowDown", story.length), story);
});

test("the address names the step, and opens on it", async (t) => {
  const page = await openProgram(t, "move");
  await page.getByRole("slider").fill("13");
  await page.waitForURL(/#step=13$/);
  await page.reload();
  assert.equal(await effectOf(page), "first is moved");
  const last = Number(await page.getByRole("slider").getAttribute("max"));
  for (const [text, step] of [["999999", last], ["x", 0], ["6", 6], ["-4", 0]]) {
    await page.evaluate((hash) => (location.hash = hash), `#step=${text}`);
    await page.getByText(`step ${step} of`).waitFor();
  }
});

test("a long run is cut and says so, and its picture stays small", async (t) => {
  const source = `fn deep(v: &mut Vec<Box<i32>>) { v.push(Box::new(1)); deep(v); }
                  fn main() { deep(&mut Vec::new()); }`;
  const page = await openSource(t, source);
  assert.match(await page.innerText(".trv-notice"), /cut after 50,000 steps/);
  await page.keyboard.press("End");
  assert.equal(await stepOf(page), 50000);
  assert.match(await page.textContent(".trv-memory"), /… \d+ more calls.*… \d+ more blocks/);
  assert.ok((await page.locator("[data-box]").count()) < 60);
});
