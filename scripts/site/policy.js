// The content security policy. It is in the page itself, since a static host sends no header for it.

import { createHash } from "node:crypto";

import { INLINE, addToHead, attribute } from "./html.js";

/** @typedef {Record<string, string[]>} Policy */

/** @type {Policy} */
const CLOSED = {
  "default-src": ["'none'"],
  "base-uri": ["'none'"],
  "form-action": ["'none'"],
  "script-src": ["'wasm-unsafe-eval'"],
  "style-src": [],
  // The page starts its workers from text that it has fetched.
  "worker-src": ["blob:"],
  // The issuer's logo and seal.
  "img-src": ["data:", "blob:"],
  // A PDF that is opened in a tab inherits this policy, and the browser's viewer is an object.
  "object-src": ["blob:"],
};

/** @type {Policy} */
export const HOSTED = Object.fromEntries(
  ["script-src", "style-src", "img-src", "connect-src", "worker-src", "manifest-src"].map((it) => [it, ["'self'"]]),
);

/**
 * The page with a policy that allows these sources, its own inline scripts and styles, and nothing else.
 * @param {string} page
 * @param {Policy} allowed
 * @returns {string}
 */
export function withPolicy(page, allowed) {
  const policy = structuredClone(CLOSED);
  for (const [directive, sources] of Object.entries(allowed)) (policy[directive] ??= []).unshift(...sources);
  for (const [, tag, attributes, text] of page.matchAll(INLINE)) {
    if (!text || attribute(attributes, "type") === "text/plain") continue;
    policy[`${tag}-src`].push(`'sha256-${createHash("sha256").update(text).digest("base64")}'`);
  }
  const content = Object.entries(policy).map(([directive, sources]) => [directive, ...sources].join(" "));
  return addToHead(page, `<meta http-equiv="Content-Security-Policy" content="${content.join("; ")}">`);
}
