// The other tests lean on the harness to notice a page that goes wrong.
import assert from "node:assert/strict";
import { test } from "node:test";

import { newPage, tr } from "./harness.js";

test("an error in a page fails its test", async () => {
  let finish;
  const page = await newPage({ after: (hook) => (finish = hook) });
  const thrown = page.waitForEvent("pageerror");
  await page.setContent("<script>throw new Error('broken')</script>");
  await thrown;
  await assert.rejects(finish, /broken/);
});

test("the command may end without reading its input", () => {
  const { status, stdout } = tr(["examples/gcd.rs"], "more than a pipe holds\n".repeat(200_000));
  assert.deepEqual({ status, stdout }, { status: 0, stdout: "6\n" });
});
