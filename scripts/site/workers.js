// Trunk gives workers the same file names in every build, so an old page could start a new worker.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";

/** The programs that run in workers. Each is `NAME.js` and `NAME_bg.wasm`. */
export const WORKERS = ["search", "documents"];

/**
 * Moves the workers' files into a folder that is named after their content, and returns its name.
 * @param {string} site
 * @returns {string}
 */
export function moveWorkers(site) {
  const files = ["worker.js", ...WORKERS.flatMap((name) => [`${name}.js`, `${name}_bg.wasm`])];
  const hash = createHash("sha256");
  for (const file of files) hash.update(readFileSync(join(site, file)));
  const folder = `workers-${hash.digest("hex").slice(0, 16)}`;
  mkdirSync(join(site, folder));
  for (const file of files) renameSync(join(site, file), join(site, folder, file));
  return folder;
}
