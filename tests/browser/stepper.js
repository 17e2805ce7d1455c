// What the tests of `tr --emit=html` share: opening a page, and reading what it shows.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

import { newPage, temporaryFolder, tr } from "./harness.js";

export async function openHtml(t, html, options) {
  const path = join(temporaryFolder(t), "run.html");
  writeFileSync(path, html);
  const page = await newPage(t, options);
  await page.goto(pathToFileURL(path).href);
  return page;
}

export function pageOf(args, input) {
  const run = tr(["--emit=html", ...args], input);
  assert.match(run.stdout, /^<!doctype html>/, run.stderr);
  return run.stdout;
}

export const openProgram = (t, name, options) =>
  openHtml(t, pageOf([`tests/browser/programs/${name}.rs`]), options);

export const openSource = (t, source, ...args) => openHtml(t, pageOf([...args, "-"], source));

export const stepOf = async (page) => Number(await page.getByRole("slider").inputValue());
export const clickLine = (page, line) => page.click(`[data-line="${line}"] .trv-number`);
export const effectOf = (page) => page.textContent(".trv-effect");

// "VALUE | STATE · WHY" for the innermost variable of that name.
export function rowOf(page, name) {
  return page
    .locator(`[data-row="${name}"]`)
    .last()
    .evaluate((row) =>
      ["[data-value]", "[data-status]"]
        .map((part) => [...row.querySelectorAll(part)].map((text) => text.textContent).join(" "))
        .join(" | ")
        .replace(/\s+/g, " "),
    );
}

export function arrowsOf(page) {
  return page.$$eval("[data-arrow]", (all) => all.map((arrow) => arrow.dataset.arrow).sort());
}

// Each box as the words in it.
export function boxesOf(page, kind) {
  return page.$$eval(`[data-box=${kind}]`, (boxes) =>
    boxes.map((box) =>
      [...box.querySelectorAll("text:not([data-status])")]
        .flatMap((text) => text.textContent || [])
        .join(" "),
    ),
  );
}

// Presses Save, and returns the file's name and text.
export async function savedPicture(page) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Save as SVG" }).click(),
  ]);
  const chunks = await (await download.createReadStream()).toArray();
  return { name: download.suggestedFilename(), text: Buffer.concat(chunks).toString() };
}
