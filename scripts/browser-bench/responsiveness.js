// How the page keeps up with large orders and long sessions.

import { linkTo, randomParts } from "../../tests/support/orders.js";
import { drawn, quantile, report, settled } from "./bench.js";

const SHEETS = [{ length: 2440, width: 1220, cost: 14_900 }];

/**
 * @param {import("./bench.js").Page} page
 * @param {number} row
 */
const lengthCell = (page, row) => page.locator(`.part-row[data-number="${row}"] .cell-length input`);

/** Types into twelve cells, with pauses in which plans arrive and are drawn.
 * @type {import("./bench.js").Measure} */
export async function typing(page) {
  await page.goto(linkTo({ kerf: 3, sheets: SHEETS, parts: randomParts(500) }));
  await drawn(page);
  await lengthCell(page, 1).click();
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
  const tasks = await page.evaluateHandle(() => {
    /** @type {number[]} */
    const tasks = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((it) => it.duration))).observe({ type: "longtask" });
    return tasks;
  });
  for (let edit = 0; edit < 12; edit++) {
    await page.keyboard.type(String(300 + edit * 37), { delay: 150 });
    await page.keyboard.press("ArrowDown");
    await page.waitForTimeout(edit % 4 === 3 ? 4000 : 700);
  }
  const long = await tasks.jsonValue();
  const figure = long.length ? `${long.length}, the longest ${quantile(long, 1).toFixed(0)} ms` : "none";
  report("Tasks over 50 ms, typing in 500 rows at a quarter speed", figure, "none");
}

/** No two of these parts share a sheet, so each of the 2,000 has a layout of its own.
 * @type {import("./bench.js").Measure} */
export async function scrolling(page) {
  const large = randomParts(2000, { most: 1 }).map((it) => ({ length: 1300 + it.length, width: 1000 + (it.width % 200), count: 1 }));
  await page.goto(linkTo({ kerf: 3, sheets: SHEETS, parts: [...large, ...randomParts(2000, { sides: [100, 220] })] }));
  await drawn(page);
  await settled(page);
  const frames = await page.locator(".plan .pane-body").evaluate(async (pane) => {
    const frame = () => new Promise(requestAnimationFrame);
    const times = [];
    for (const start of [0, 0.5, 0.95]) {
      pane.scrollTop = pane.scrollHeight * start;
      for (let count = 0, last = await frame(); count < 120; count++) {
        pane.scrollTop += 40;
        const now = await frame();
        times.push(now - last);
        last = now;
      }
    }
    return times;
  });
  const sheets = await page.locator('[data-figure="sheets"]').textContent();
  const [median, high, worst] = [0.5, 0.95, 1].map((share) => quantile(frames, share).toFixed(0));
  report(`Frames, scrolling ${sheets} sheets at 40 px a frame`, `${median} ms median, ${high} ms at 95%, ${worst} ms worst`, "17 ms");
}

/** Each edit gets a plan drawn. Undo keeps 100 steps, so the figures after that many show any leak.
 * @type {import("./bench.js").Measure} */
export async function memory(page) {
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (...args) => {
      const made = await instantiate(...args);
      Object.assign(window, { wasmMemory: made.instance.exports.memory });
      return made;
    };
  });
  await page.goto(linkTo({ kerf: 3, sheets: SHEETS, parts: randomParts(60) }));
  const browser = await page.context().newCDPSession(page);
  const wasmBytes = () => /** @type {any} */ (window).wasmMemory.buffer.byteLength;
  const megabytes = (/** @type {number} */ bytes) => (bytes / 1e6).toFixed(1);
  for (let edit = 0; edit <= 300; edit++) {
    await lengthCell(page, 1 + (edit % 5)).fill(String(200 + edit));
    await drawn(page);
    if (edit % 100 > 0) continue;
    await settled(page);
    await browser.send("HeapProfiler.collectGarbage");
    const [{ usedSize }, { nodes }] = [await browser.send("Runtime.getHeapUsage"), await browser.send("Memory.getDOMCounters")];
    const held = `${megabytes(await page.evaluate(wasmBytes))} MB wasm, ${megabytes(usedSize)} MB JavaScript`;
    report(`The page's memory after ${edit} edits`, `${held}, ${nodes} nodes, ${page.workers().length} workers`, edit ? "flat" : "");
  }
}
