// What the browser tests share: Chromium, pages that must stay free of errors, and `tr` itself.
// `make test-web` runs each file here whose name ends in _test.js.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const TR = resolve(ROOT, process.env.TR ?? "tr");

const { chromium } = createRequire(join(ROOT, "tools/web/package.json"))("playwright-core");

function findChromium() {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const found = process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find(existsSync);
  assert.ok(found, "chromium is missing: run tools/setup web, or set CHROMIUM to a browser's path");
  return found;
}

// One browser serves a whole file of tests.
let launched;
after(async () => (await launched)?.close());

// A blank page that lasts as long as the test `t`. The test fails if the page throws, logs an error
// or asks for anything from another machine. `options` are those of Playwright's newContext.
export async function newPage(t, options = {}) {
  launched ??= chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
  const context = await (await launched).newContext(options);
  const problems = [];
  context.on("weberror", (event) => problems.push(event.error().stack));
  context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await context.route(
    (url) => url.protocol !== "file:" && url.hostname !== "127.0.0.1",
    (route) => {
      problems.push(`the page asked for ${route.request().url()}`);
      return route.abort();
    },
  );
  t.after(async () => {
    await context.close();
    assert.deepEqual(problems, []);
  });
  return context.newPage();
}

// Runs the native command. Returns { status, stdout, stderr }.
export function tr(args, input = "", cwd = ROOT) {
  const run = spawnSync(TR, args, { cwd, input, encoding: "utf8", maxBuffer: 1 << 30 });
  if (run.error?.code !== "EPIPE") assert.ifError(run.error); // it need not read all of its input
  return run;
}

// An empty folder that lasts as long as the test `t`.
export function temporaryFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), "tr-browser-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}
