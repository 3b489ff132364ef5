// Writes the service worker, with the list of this build's files at its head.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { addToHead } from "./html.js";
import { ONE_FILE } from "./one-file.js";

export const SERVICE_WORKER = "service-worker.js";

/** The page travels inside the service worker, and the one-file app would double each download. */
const UNLISTED = ["index.html", SERVICE_WORKER, ONE_FILE];

/** @type {(content: string | Buffer) => string} */
const digest = (content) => createHash("sha256").update(content).digest("hex");

/**
 * Stamps the page with a version that changes whenever any file does, and writes the worker that caches it.
 * @param {string} site
 */
export function writeOfflineCache(site) {
  const names = readdirSync(site, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => !UNLISTED.includes(name) && statSync(join(site, name)).isFile())
    .sort();
  const files = Object.fromEntries(names.map((name) => [name, digest(readFileSync(join(site, name)))]));
  const program = readFileSync(new URL(`../../www/offline/${SERVICE_WORKER}`, import.meta.url), "utf8");
  const index = join(site, "index.html");
  const unstamped = readFileSync(index, "utf8").replace(/<meta name="itadori-build"[^>]*>/, "");
  const version = digest(JSON.stringify([files, unstamped, program])).slice(0, 12);
  const page = addToHead(unstamped, `<meta name="itadori-build" content="${version}">`);
  writeFileSync(index, page);
  writeFileSync(join(site, SERVICE_WORKER), `const BUILD = ${JSON.stringify({ version, files, page })};\n\n${program}`);
}
