// Draws the README's picture from the built site: node scripts/screenshot.js

import { fileURLToPath } from "node:url";

import { chromium } from "@playwright/test";

import { chromiumPath } from "../tests/support/chromium.js";
import { serve } from "../tests/support/server.js";

const site = await serve({ port: Number(process.env.ITADORI_PORT ?? 0) });
const browser = await chromium.launch({ executablePath: chromiumPath() });
try {
  const page = await browser.newPage({ viewport: { width: 1180, height: 820 }, deviceScaleFactor: 1.5, locale: "en-GB" });
  page.setDefaultTimeout(120_000);
  await page.goto(site.url);
  await page.locator('.summary[data-search="settled"]').waitFor();
  // Searches in the background add to the screen after the plan has settled.
  for (let last = "", now = "?"; now !== last; ) {
    await page.waitForTimeout(5000);
    [last, now] = [now, await page.locator("body").innerText()];
  }
  await page.screenshot({ path: fileURLToPath(new URL("../docs/images/plan.png", import.meta.url)) });
} finally {
  await browser.close();
  await site.close();
}
