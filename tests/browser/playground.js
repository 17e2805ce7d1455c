// What the playground's tests share: a static host, and the things that a user does on the page.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { after } from "node:test";

import { newPage, ROOT } from "./harness.js";

// The least of hosts: the page is in a subfolder, and the .wasm file has no type.
const TYPES = { html: "text/html", js: "text/javascript", css: "text/css" };
const server = createServer(async (request, response) => {
  const [, name, ending] = /^\/course\/(\w+\.(\w+))$/.exec(request.url.replace(/\/$/, "/index.html")) ?? [];
  const contents = name && (await readFile(join(ROOT, "build/web", name)).catch(() => null));
  response.writeHead(contents ? 200 : 404, { "content-type": TYPES[ending] ?? "application/octet-stream" });
  response.end(contents);
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
after(() => server.close().closeAllConnections());

export const ADDRESS = `http://127.0.0.1:${server.address().port}/course/`;

export async function openPlayground(t, address = ADDRESS, options = {}) {
  const page = await newPage(t, options);
  page.setDefaultTimeout(180_000); // only a failure waits so long, or a very busy machine
  await page.goto(address);
  await page.locator("#run:enabled").waitFor({ state: "attached" });
  return page;
}

export function press(page, name) {
  return page.getByRole("button", { name, exact: true }).click();
}

// Waits until the element has this text, and returns all of its text.
export async function shown(page, selector, hasText) {
  const element = page.locator(selector, { hasText }).first();
  await element.waitFor();
  return element.textContent();
}

// Waits until this is all of the element's text.
export function becomes(page, selector, text) {
  return page.waitForFunction(([at, wanted]) => document.querySelector(at).textContent === wanted, [selector, text]);
}

export async function setSource(page, source) {
  await page.getByRole("textbox", { name: "Source" }).focus();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(source);
}

export async function sourceOf(page) {
  return (await page.locator(".cm-line").allTextContents()).join("\n");
}

// Presses Run and waits for the end.
export async function run(page, backend) {
  if (backend) await page.selectOption("#backend", backend);
  await press(page, "Run");
  const ending = await shown(page, "#ending", /^(?!Running|Press)/);
  return { output: await page.textContent("#output"), ending };
}

export const FINISHED = "Finished (exit status 0).";
