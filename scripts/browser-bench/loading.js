// The way to a first plan.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { drawn, quantile, report, settled } from "./bench.js";

/** @type {import("./bench.js").Measure} */
export async function firstLoad(page, site) {
  await page.goto("./");
  await drawn(page);
  const files = [...new Set(site.served)].map((name) => ({ name, size: gzipSync(readFileSync(join(site.root, name))).length }));
  const kilobytes = (/** @type {number} */ bytes) => `${(bytes / 1000).toFixed(0)} KB`;
  report("First load up to a drawn plan, gzipped", kilobytes(files.reduce((sum, it) => sum + it.size, 0)), "600 KB");
  files.filter((it) => it.size > 10_000).forEach((it) => report(`  ${it.name}`, kilobytes(it.size)));
}

/** @type {import("./bench.js").Measure} */
export async function firstPlan(page) {
  await page.goto("./");
  const times = [];
  for (let round = 0; round < 7; round++) {
    await settled(page);
    await page.getByRole("button", { name: "New", exact: true }).click();
    // A person takes a moment to choose. The last job's searches must not be counted.
    await page.locator('.tips[aria-busy="false"]').waitFor();
    await page.waitForTimeout(500);
    times.push(await page.getByRole("dialog").getByRole("button", { name: /Case 3/ }).evaluate(timeToDrawing));
  }
  const figure = `${quantile(times, 0.5).toFixed(0)} ms median, ${quantile(times, 1).toFixed(0)} ms worst`;
  report("Case 3, from the tap to its first plan drawn", figure, "100 ms");
}

/**
 * In the page: a canvas gets its `width` when it is first painted.
 * @param {HTMLElement} button
 * @returns {Promise<number>}
 */
function timeToDrawing(button) {
  return new Promise((resolve) => {
    const start = performance.now();
    const watch = new MutationObserver(() => {
      resolve(performance.now() - start);
      watch.disconnect();
    });
    watch.observe(document.body, { subtree: true, attributeFilter: ["width"] });
    button.click();
  });
}
