// How long a list at the limit of an order takes to come in, and whether the page stays free meanwhile.

import { randomParts } from "../../tests/support/orders.js";
import { quantile, report } from "./bench.js";

const ROWS = 5000;

/** From the drop, which also loads the documents worker, to the preview; then from the button to the table.
 * @type {import("./bench.js").Measure} */
export async function importing(page) {
  const rows = randomParts(ROWS).map((it, at) => `部材${at},ポリカ透明,t3,${it.length},${it.width},${it.count}枚`);
  await page.goto("./");
  // By then a first visit has all of the page's code.
  await page.locator('.tips[aria-busy="false"]').waitFor();
  const { preview, table, tasks } = await page.evaluate(async (text) => {
    /** @type {number[]} */
    const tasks = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((it) => it.duration))).observe({ type: "longtask" });
    /** @type {(act: () => unknown, isDone: () => unknown) => Promise<number>} */
    const time = async (act, isDone) => {
      const start = performance.now();
      act();
      do await new Promise(requestAnimationFrame);
      while (!isDone());
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - start;
    };
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "order.csv"));
    const preview = await time(
      () => document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true })),
      () => document.querySelector(".import-items"),
    );
    const table = await time(
      () => [...document.querySelectorAll("button")].find((it) => it.textContent === "Replace the parts")?.click(),
      () => !document.querySelector("dialog"),
    );
    return { preview, table, tasks };
  }, ["品名,材質,板厚,縦,横,枚数", ...rows].join("\r\n"));
  report(`Import of ${ROWS} rows, to the preview and to the table`, `${preview.toFixed(0)} + ${table.toFixed(0)} ms`, "about 1000 ms");
  report("Longest main-thread task in that import", tasks.length ? `${quantile(tasks, 1).toFixed(0)} ms` : "under 50 ms");
}
