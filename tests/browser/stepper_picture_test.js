// What the stepper shows of ownership, calls and objects.
import assert from "node:assert/strict";
import { test } from "node:test";

import {
  arrowsOf,
  boxesOf,
  clickLine,
  effectOf,
  openHtml,
  openProgram,
  openSource,
  pageOf,
  rowOf,
  savedPicture,
} from "./stepper.js";

test("a moved value is shown once, and a copied one twice", async (t) => {
  const page = await openProgram(t, "move");
  await clickLine(page, 5);
  assert.equal(await rowOf(page, "first"), "‹moved› | moved · gave its value away on line 4");
  assert.equal(await rowOf(page, "second"), "String | owner · set on line 4");
  assert.equal(await rowOf(page, "count"), "5 | owner · set on line 3");
  assert.equal(await rowOf(page, "copy"), "5 | owner · set on line 5");
  assert.deepEqual(await boxesOf(page, "block"), ['text "hello"']);
  assert.deepEqual(await arrowsOf(page), ["owns"]);
  assert.equal(await page.textContent("mark"), "let copy = count;");
  assert.equal(await effectOf(page), "copy = 5");
  assert.match(await page.textContent(".trv-meaning"), /^Let Bind a name to a new place/);
});

test("a variable is unset until it is assigned", async (t) => {
  const page = await openSource(t, "fn main() {\n let x;\n x = 1;\n}");
  await clickLine(page, 2);
  assert.equal(await rowOf(page, "x"), "‹unset› | unset · declared on line 2");
  await clickLine(page, 3);
  assert.equal(await rowOf(page, "x"), "1 | owner · assigned on line 3");
});

test("a static is set once, and is borrowed by its name", async (t) => {
  const page = await openSource(t, "static LIMIT: i32 = 7;\nfn main() {\n let r = &LIMIT;\n let n = *r;\n}");
  assert.equal(await rowOf(page, "LIMIT"), "‹unset› | unset · declared at the start");
  await clickLine(page, 3);
  assert.equal(await rowOf(page, "LIMIT"), "7 | lent · to r on line 3");
  assert.match(await rowOf(page, "r"), /^&LIMIT /);
});

test("a borrow leaves the value with its owner, and lasts until its last use", async (t) => {
  const page = await openProgram(t, "borrow");
  await clickLine(page, 2);
  assert.equal(await rowOf(page, "numbers"), "Vec<i32> | lent mutably · to handle on line 7");
  assert.equal(await rowOf(page, "handle"), "&mut numbers | lent mutably · to grow's list on line 8");
  assert.deepEqual(await boxesOf(page, "block"), ["[i32] [1, 2, 3, ‹unset›]"]);
  assert.deepEqual(await arrowsOf(page), ["mutable", "mutable", "owns"]);
  await clickLine(page, 10);
  assert.equal(await rowOf(page, "numbers"), "Vec<i32> | lent · to first, all on line 10");
  assert.match(await rowOf(page, "handle"), /loan over/);
  assert.equal(await rowOf(page, "all"), "&numbers[0..3] | borrows · set on line 10");
  assert.deepEqual(await arrowsOf(page), ["owns", "shared", "shared"]);
  await clickLine(page, 11);
  assert.equal(await rowOf(page, "numbers"), "Vec<i32> | owner · its loan ended on line 11");
  await page.keyboard.press("ArrowRight");
  assert.equal(await effectOf(page), "numbers is dropped");
});

test("a mutable slice borrows mutably, of an array or of a Vec", async (t) => {
  for (const value of ["[1, 2, 3]", "vec![1, 2, 3]"]) {
    const source = `fn main() {\n let mut a = ${value};\n let s = &mut a[1..];\n s[0] = 9;\n}`;
    const page = await openSource(t, source);
    await clickLine(page, 3);
    assert.equal(await rowOf(page, "s"), "&mut a[1..3] | borrows mutably · set on line 3");
    assert.match(await rowOf(page, "a"), /lent mutably · to s on line 3$/);
    await page.keyboard.press("ArrowRight");
    assert.equal(await effectOf(page), "a[1] = 9");
  }
});

test("the margin has the checker's loans", async (t) => {
  const page = await openProgram(t, "borrow");
  const linesWith = (bar) =>
    page.$$eval(`.trv-line:has(${bar})`, (lines) => lines.map((line) => Number(line.dataset.line)));
  assert.deepEqual(await linesWith(".trv-bar-mutable"), [7, 8]);
  assert.deepEqual(await linesWith(".trv-bar-shared"), [9, 10, 11]);
  assert.equal(await page.textContent('[data-line="7"] .trv-note'), "handle holds &mut numbers");
});

test("a linked list is a chain of owners, and a cursor points at a link", async (t) => {
  const page = await openProgram(t, "list");
  await clickLine(page, 12);
  assert.equal(await effectOf(page), "node = &list.0");
  await clickLine(page, 14);
  assert.deepEqual(await boxesOf(page, "block"), [
    "Node value 3 next Some(Box)",
    "Node value 2 next Some(Box)",
    "Node value 1 next None",
  ]);
  assert.deepEqual(await arrowsOf(page), ["owns", "owns", "owns", "shared"]);
  assert.equal(await effectOf(page), "cursor = &list.next");
  const tip = await page.locator("[data-arrow=shared] path").last().boundingBox();
  const link = await page.locator("[data-row=next]").first().boundingBox();
  assert.ok(link.y < tip.y + tip.height / 2 && tip.y + tip.height / 2 < link.y + link.height);
});

test("each call of a recursion has its own box", async (t) => {
  const page = await openProgram(t, "recursion");
  await clickLine(page, 3);
  assert.deepEqual(await boxesOf(page, "call"), [
    "main waits on line 10",
    ...[3, 2, 1].map((n) => `factorial waits on line 5 n ${n}`),
    "factorial running n 0",
  ]);
  await page.keyboard.press("ArrowRight");
  assert.equal(await effectOf(page), "factorial returns 1");
});

test("objects may form a ring, and one that nothing leads to is garbage", async (t) => {
  const page = await openProgram(t, "objects");
  await clickLine(page, 11);
  assert.equal(await effectOf(page), "Person#1.friend = Person#2");
  await clickLine(page, 14);
  assert.deepEqual(await boxesOf(page, "block"), [
    'Person#1 name "Ada" friend Person#2',
    'Person#2 name "Bob" friend Person#1',
    'Person#3 garbage name "Eve" friend nil',
  ]);
  assert.deepEqual(await arrowsOf(page), Array(5).fill("points"));
});

test("a rejected program says so throughout, and ends on the stuck step", async (t) => {
  const page = await openHtml(t, pageOf(["--no-borrow-check", "examples/borrow_error.rs"]));
  for (const key of ["Home", "ArrowRight", "End"]) {
    await page.keyboard.press(key);
    assert.match(await page.innerText(".trv-rejected"), /rejected[^]*E0502/);
    assert.match(await page.innerText(".trv-controls"), /rejected/);
  }
  assert.match(await page.innerText(".trv-failure"), /Stuck at step \d+: use of an invalidated/);
  assert.equal(await page.getAttribute("[aria-current]", "data-line"), "6");
  assert.match(await rowOf(page, "trimmed"), /invalid · name was borrowed mutably on line 5$/);
  assert.match((await savedPicture(page)).text, /rejected/);
});

test("the kinds of arrow differ in more than colour, on the page and on paper", async (t) => {
  const source =
    "fn main() {\n let (a, mut b) = (Box::new(1), 2);\n let (r, m) = (&a, &mut b);\n *m = **r;\n}";
  const page = await openHtml(t, pageOf(["-"], source), { colorScheme: "dark" });
  await clickLine(page, 3);
  const { name, text } = await savedPicture(page);
  assert.match(name, /-step-\d+\.svg$/);
  await page.goto(`data:image/svg+xml,${encodeURIComponent(text)}`);
  const styles = (selector, property) =>
    page.$$eval(selector, (all, key) => all.map((each) => getComputedStyle(each)[key]), property);
  assert.equal(new Set(await styles("[data-arrow] path:first-child", "strokeDasharray")).size, 3);
  assert.deepEqual(await styles("svg > rect", "fill"), ["rgb(255, 255, 255)"]);
  assert.match(text, />owns<.*>borrows<.*>borrows mutably</);
});

test("at a phone's width nothing reaches past the edge", async (t) => {
  const page = await openProgram(t, "list", { viewport: { width: 320, height: 640 } });
  await clickLine(page, 14);
  const excess = await page.$$eval("html, .trv-memory, .trv-listing", (all) =>
    all.map((each) => each.scrollWidth - each.clientWidth),
  );
  assert.deepEqual(excess, [0, 0, 0]);
  const starts = await page.$eval('[data-line="9"] code', (code) =>
    [...code.getClientRects()].map(({ left }) => left),
  );
  const statement = await page.locator("mark").boundingBox();
  assert.ok(starts.at(-1) > statement.x, "a wrapped line keeps its indent");
});
