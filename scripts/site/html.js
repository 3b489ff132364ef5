// Edits to the page that Trunk wrote.

/** An inline script or style: its tag's name, its attributes and its text. */
export const INLINE = /<(script|style)\b([^>]*)>([\s\S]*?)<\/\1>/g;

/**
 * @param {string} tag An opening tag, or its attributes.
 * @param {string} name
 * @returns {string | undefined}
 */
export function attribute(tag, name) {
  const found = tag.match(new RegExp(`(?:^|[\\s"])${name}=(?:"([^"]*)"|([^\\s>]+))`));
  return found?.[1] ?? found?.[2];
}

/**
 * Puts markup right after the page's encoding, and so before anything that the page loads.
 * @param {string} page
 * @param {string} markup
 * @returns {string}
 */
export function addToHead(page, markup) {
  const charset = /<meta charset=[^>]*>/;
  if (!charset.test(page)) throw new Error("index.html does not declare its encoding");
  return page.replace(charset, (tag) => tag + markup);
}
