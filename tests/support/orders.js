// Orders for tests and benchmarks, and the links that open them in the app.

import { deflateSync } from "node:zlib";

/**
 * A problem file, as far as an order can say the same.
 * @typedef {object} Problem
 * @property {number} [kerf]
 * @property {number} [trim]
 * @property {{ length: number, width: number, cost: number, count?: number }[]} sheets
 * @property {{ length: number, width: number, count: number, rotate?: boolean }[]} parts
 */

/**
 * The fragment that opens this problem as an order in yen.
 * @param {Problem} problem
 * @returns {string}
 */
export function linkTo({ kerf = 0, trim = 0, sheets, parts }) {
  const sizes = sheets.map((sheet) => ({ ...sheet, price: sheet.cost * 2 }));
  const data = {
    currency: "JPY",
    materials: [{ id: 0, material: { grade: { name: "Test sheet" }, kerf, trim, sheets: sizes } }],
    rows: parts.map((part, id) => ({ id, ...part })),
  };
  return `#order=${deflateSync(JSON.stringify({ format: "itadori-order", version: 1, data })).toString("base64url")}`;
}

/**
 * Parts of unrelated sizes, the same on every run.
 * @param {number} rows
 * @param {{ sides?: [number, number], most?: number }} [options] The range of a side, and the largest count.
 * @returns {Problem["parts"]}
 */
export function randomParts(rows, { sides: [shortest, longest] = [150, 900], most = 4 } = {}) {
  let seed = rows;
  /** @type {(from: number, to: number) => number} */
  const between = (from, to) => {
    seed = (seed * 48271) % 2147483647;
    return from + (seed % (to - from + 1));
  };
  return Array.from({ length: rows }, () => ({
    length: between(shortest, longest),
    width: between(shortest, longest),
    count: between(1, most),
  }));
}
