import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome-stable", "google-chrome"];

/**
 * The system's Chromium: `ITADORI_CHROMIUM`, or the first on `PATH`.
 * Without one, Playwright looks for its own.
 * @returns {string | undefined}
 */
export function chromiumPath() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.ITADORI_CHROMIUM ?? candidates.find((path) => existsSync(path));
}
