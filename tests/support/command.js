import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/**
 * Runs the command, which is `ITADORI` or else the debug build, and returns its JSON.
 * @param {string[]} args
 * @param {string} [input]
 * @returns {any}
 */
export function itadori(args, input) {
  const path = process.env.ITADORI ?? fileURLToPath(new URL("../../target/debug/itadori", import.meta.url));
  return JSON.parse(execFileSync(path, [...args, "--json"], { input, encoding: "utf8", maxBuffer: 1 << 28 }));
}
