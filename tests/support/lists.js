// Order lists for the browser tests, and the ways in which they arrive.

import { readFileSync } from "node:fs";

/** One of the reader's sample files, as a file chooser takes it. */
export function sampleList(name) {
  const buffer = readFileSync(new URL(`../../crates/formats/tests/import/files/${name}`, import.meta.url));
  return { name, buffer, mimeType: "application/octet-stream" };
}

/** Pastes text where the focus is, through the browser's clipboard. */
export async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+V");
}

/** Drops a file on the page. */
export async function drop(page, { name, buffer }) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...buffer]],
  );
  for (const type of ["dragover", "drop"]) await page.dispatchEvent("main", type, { dataTransfer });
}
