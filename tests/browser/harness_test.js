// The other tests lean on the harness to notice a page that goes wrong.
import assert from "node:assert/strict";
import { test } from "node:test";

import { newPage } from "./harness.js";

test("an error in a page fails its test", async () => {
  let finish;
  const page = await newPage({ after: (hook) => (finish = hook) });
  const thrown = page.waitForEvent("pageerror");
  await page.setContent("<script>throw new Error('broken')</script>");
  await thrown;
  await assert.rejects(finish, /broken/);
});
