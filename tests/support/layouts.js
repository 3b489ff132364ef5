// Reads the plan off the screen.

import { expect } from "@playwright/test";

const numbers = (text) => text.match(/[\d.]+/g).map(Number);

/** The canvas of a layout in the list, by its number. */
export function canvas(page, number) {
  return page.getByRole("article", { name: `Layout ${number}`, exact: true }).locator("canvas").first();
}

/** A layout as its table of positions gives it: `{ sheet, count, parts: [{ number, x, y, length, width }] }`. */
export async function readLayout(page, number) {
  await page.locator(".layout-pair").nth(Math.floor((number - 1) / 2)).scrollIntoViewIfNeeded();
  await page.getByRole("button", { name: `Enlarge layout ${number}`, exact: true }).click();
  const dialog = page.getByRole("dialog");
  const [, length, width, count] = numbers(await dialog.getByRole("heading").textContent());
  await dialog.getByText("Positions on the sheet").click();
  const rows = dialog.locator("tbody tr");
  await expect(rows.first()).toBeVisible();
  const lines = await rows.evaluateAll((all) => all.map((row) => [...row.cells].map((it) => it.textContent)));
  await dialog.getByRole("button", { name: "Close" }).click();
  const parts = lines
    .filter(([mark]) => /^\d/.test(mark))
    .map(([mark, size, x, y]) => {
      const [length, width] = numbers(size);
      return { number: parseInt(mark), x: Number(x), y: Number(y), length, width };
    });
  return { sheet: [length, width], count, parts };
}

/** The colour at a point of a canvas, given in shares of its sides, as CSS writes it. */
export function colourAt(canvas, [x, y]) {
  return canvas.evaluate((it, [x, y]) => {
    const [red, green, blue] = it.getContext("2d").getImageData(x * it.width, y * it.height, 1, 1).data;
    return `rgb(${red}, ${green}, ${blue})`;
  }, [x, y]);
}
