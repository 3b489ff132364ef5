// The main road in WebKitGTK, the nearest thing to an iPad's engine.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

import { expect, test } from "@playwright/test";

import { DIST, serve } from "./support/server.js";
import { ENTER, withWebKit } from "./support/webkit.js";

const WORKBOOK = fileURLToPath(new URL("../crates/formats/tests/import/files/order_second_tab.xlsx", import.meta.url));
const cell = (row, column) => `.part-row[data-number="${row}"] .cell-${column} input`;
const SETTLED = '.summary[data-search="settled"]';

/** Types a part, imports three more, and issues the quotation. Returns its total. */
async function quote(browser) {
  await browser.expectText(SETTLED).not.toBe("");
  await browser.click("button", "New");
  await browser.click("dialog .menu-entry strong", "Empty order");
  for (const [column, keys] of [["length", "900"], ["width", "450"], ["count", "2"]]) {
    await browser.type(cell(1, column), keys + ENTER);
  }
  await browser.expectText(`${SETTLED} [data-figure="sheets"]`).toBe("1");

  await browser.click("button", "Import");
  await browser.type("dialog input[type=file]", WORKBOOK);
  await browser.expectText(".import-summary").toContain("3 rows, 20 pieces");
  await browser.click("dialog button", "Add to the order");
  await browser.expectText(`${SETTLED} [data-figure="sheets"]`).toMatch(/^([6-9]|1\d)$/);
  const colours = () => {
    const canvas = document.querySelector("article canvas");
    return canvas && new Set(new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size;
  };
  await expect.poll(() => browser.run(colours)).toBeGreaterThan(10);
  (await import("node:fs")).writeFileSync("/tmp/import-webkit.png", await browser.screenshot()); // TEMP

  await browser.click("nav button", "Quote");
  const total = await browser.run(() => document.querySelector('.summary [data-figure="total"]').textContent);
  // The driver cannot see downloads, so the file is taken on its way out.
  await browser.run(() => {
    const create = URL.createObjectURL;
    URL.createObjectURL = (blob) => create(blob.type === "application/pdf" ? (window.pdf = blob) : blob);
    HTMLAnchorElement.prototype.click = () => {};
  });
  await browser.click("button", "Issue quotation");
  await browser.click("dialog button", "Download");
  const pdf = Buffer.from(await browser.run(async () => [...new Uint8Array(await window.pdf.arrayBuffer())]));
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input: pdf, encoding: "utf8" });
  expect(total).toMatch(/^\$[\d,]+\.\d\d$/);
  for (const shown of [total, "屋根"]) expect(text).toContain(shown);
  return total;
}

test("a quote is made in WebKit with the server stopped, and again from the one file", async () => {
  test.slow();
  await withWebKit(async (browser) => {
    const site = await serve();
    try {
      await browser.goTo(site.url);
      await browser.expectText(".offline-badge").toBe("Works offline");
    } finally {
      await site.close();
    }
    await browser.reload();
    const total = await quote(browser);
    await browser.reload();
    await browser.expectText('.summary [data-figure="total"]').toBe(total);

    await browser.goTo(pathToFileURL(join(DIST, "itadori.html")).href);
    expect(await quote(browser)).toBe(total);
  });
});
