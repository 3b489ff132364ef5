// What the measurements share.

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {(page: Page, site: import("../../tests/support/server.js").Site) => Promise<void>} Measure */

/**
 * @param {string} name
 * @param {string} figure
 * @param {string} [target]
 */
export function report(name, figure, target) {
  console.log(`${name.padEnd(58)} ${figure}${target ? `  (target: ${target})` : ""}`);
}

/**
 * @param {number[]} values
 * @param {number} share 0.5 for the median, 1 for the largest.
 */
export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)] ?? 0;
}

/** @param {Page} page */
export async function settled(page) {
  await page.locator('.summary[data-search="settled"]').waitFor();
}

/** Waits until the current plan is on a canvas. @param {Page} page */
export async function drawn(page) {
  await page.locator(".layouts:not(.outdated) canvas[width]").first().waitFor();
}
