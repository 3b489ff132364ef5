// The standard search in the site's own workers, beside the command on one thread.

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

import { itadori } from "../../tests/support/command.js";
import { quantile, report, settled } from "./bench.js";

/** As `Settings::LANES` and the page's `SLICE_WORK`. If the lanes differ, so will the costs. */
const STANDARD = { lanes: 2, slice: 20_000 };

/**
 * @param {string} folder
 * @returns {import("./bench.js").Measure}
 */
export const standardSearch = (folder) => async (page) => {
  await page.goto("./");
  await settled(page);
  const workers = await page.evaluateHandle(startWorkers, STANDARD.lanes);
  const rows = [];
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".json")).sort()) {
    const path = join(folder, name);
    const problem = JSON.parse(readFileSync(path, "utf8"));
    const lanes = await page.evaluate(runLanes, { workers, problem, slice: STANDARD.slice });
    const start = performance.now();
    const native = itadori(["solve", path, "--threads", "1"]);
    const row = {
      nativeTime: performance.now() - start,
      wall: Math.max(...lanes.map((it) => it.time)),
      wasmTime: lanes.reduce((sum, it) => sum + it.time, 0),
      cost: Math.min(...lanes.map((it) => it.cost)),
      standard: native.cost,
      timed: itadori(["solve", path, "--threads", "1", "--seconds", "1"]).cost,
    };
    rows.push(row);
    report(`  ${name}`, `${row.wall.toFixed(0)} ms, cost ${row.cost}; command ${row.standard}, in 1 s ${row.timed}`);
  }
  const walls = rows.map((it) => it.wall / 1000);
  const sum = (/** @type {number[]} */ values) => values.reduce((sum, it) => sum + it, 0);
  report("The standard search", `${quantile(walls, 0.5).toFixed(2)} s median, ${quantile(walls, 1).toFixed(2)} s worst`, "3 s");
  report("The same cost as the command's standard search", `${rows.filter((it) => it.cost === it.standard).length} of ${rows.length}`, "all");
  const over = (sum(rows.map((it) => it.cost / it.timed - 1)) / rows.length) * 100;
  report("Mean cost over the command's in 1 s on one thread", `${over.toFixed(3)}%`, "0% or less");
  const ratio = sum(rows.map((it) => it.wasmTime)) / sum(rows.map((it) => it.nativeTime));
  report("Time for the same work, wasm to native", ratio.toFixed(2), "1.5");
};

/**
 * In the page.
 * @param {number} count
 * @returns {Promise<Worker[]>}
 */
async function startWorkers(count) {
  const folder = document.querySelector("meta[name=itadori-workers]")?.getAttribute("content");
  const program = await (await fetch(`${folder}search_bg.wasm`)).arrayBuffer();
  const start = () =>
    new Promise((resolve, reject) => {
      const worker = new Worker(`${folder}search.js`);
      worker.postMessage([program]);
      Object.assign(worker, { onmessage: () => resolve(worker), onerror: reject });
    });
  return Promise.all(Array.from({ length: count }, start));
}

/**
 * In the page: steps a lane in each worker to its end, as the app does.
 * @param {{ workers: Worker[], problem: object, slice: number }} given
 * @returns {Promise<{ time: number, cost: number }[]>}
 */
function runLanes({ workers, problem, slice }) {
  const run = async (/** @type {Worker} */ worker, /** @type {number} */ lane) => {
    /** @type {(request: object) => Promise<{ done: boolean, plan: { cost: bigint } }>} */
    const call = (request) =>
      new Promise((resolve, reject) => {
        Object.assign(worker, { onmessage: (/** @type {MessageEvent} */ it) => resolve(it.data[0]), onerror: reject });
        worker.postMessage([request, new Uint8Array()]);
      });
    const start = performance.now();
    let reply = await call({ Start: { problem, settings: {}, lane } });
    while (!reply.done) reply = await call({ Step: slice });
    return { time: performance.now() - start, cost: Number(reply.plan.cost) };
  };
  return Promise.all(workers.map(run));
}
