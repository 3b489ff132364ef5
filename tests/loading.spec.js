// The first visit, which starts before the whole program has arrived.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { cell, expect, figure, goTo, open, test } from "./support/app.js";
import { button } from "./support/jobs.js";

const REST = /rest-\w+\.wasm$/;

test("the first plan is drawn, and can be edited, from at most 600 KB", async ({ page, site }) => {
  const blocking = [];
  await page.route(/(rest-\w+|advice_bg)\.wasm$/, (route) => {
    if (route.request().resourceType() === "xhr") blocking.push(route.request().url());
    return route.request().resourceType() === "xhr" ? route.continue() : route.abort();
  });
  site.served.length = 0;
  await open(page);
  await expect(page.locator(".layouts canvas[width]").first()).toBeVisible();
  const sizes = [...new Set(site.served)].map((name) => gzipSync(readFileSync(join(site.root, name))).length);
  expect(sizes.reduce((sum, it) => sum + it)).toBeLessThanOrEqual(600_000);

  const before = await figure(page, "sheets").textContent();
  await cell(page, 1, "count").fill("40");
  await expect(figure(page, "sheets")).not.toHaveText(new RegExp(`^(${before}|–)$`));
  expect(blocking).toEqual([]);
});

test("a screen that is asked for before its code has arrived waits for it, and tries again", async ({ page }) => {
  const questions = [];
  page.on("dialog", (dialog) => questions.push(dialog.message()) && dialog.accept());
  await page.route(REST, (route) => (questions.length ? route.continue() : route.abort()));
  await open(page);
  const total = await figure(page, "total").textContent();
  await goTo(page, "Quote");
  await expect(button(page, "Issue quotation")).toBeVisible();
  await expect(page.locator(".quote-main")).toContainText(total);
  expect(questions).toEqual([expect.stringContaining("has not finished downloading")]);
});
