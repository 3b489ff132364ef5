// The whole app as one page. From a disk, a page cannot fetch the files beside it.

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { INLINE, addToHead, attribute } from "./html.js";
import { withPolicy } from "./policy.js";

export const ONE_FILE = "itadori.html";

/**
 * @param {string} site
 * @param {string} page Its index.html, before it has a policy.
 * @returns {string}
 */
export function oneFile(site, page) {
  /** @type {(name: string) => Buffer} */
  const read = (name) => readFileSync(join(site, name));
  /** @type {(name: string) => string} */
  const packed = (name) => gzipSync(read(name)).toString("base64");
  const names = readdirSync(site, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll("\\", "/"));
  const script = attribute(page.match(/<script\b[^>]*>/)?.[0] ?? "", "src");
  if (!script) throw new Error("the page has no script");
  const fetched = names.filter((name) => /\.(ttf|wasm)$|^workers-.*\.js$/.test(name));
  const host = readFileSync(new URL("../../www/one-file/host.js", import.meta.url), "utf8");
  const parts = [
    ...names.filter((name) => name.endsWith(".txt")).map((name) => data(`licence:${name}`, read(name).toString())),
    ...fetched.map((name) => data(`file:./${name}`, packed(name))),
    element("script", "", host),
    element("script", ' type="module"', read(script).toString()),
  ];
  const shell = page.replace(INLINE, "").replace(/<link\b[^>]*>/g, (link) => inlined(link, read));
  const marked = addToHead(shell, '<meta name="itadori-one-file" content="">');
  return withPolicy(marked.replace(/<\/body>|$/, (end) => parts.join("\n") + end), {});
}

/**
 * A style sheet or the icon, with its content in place. Other links are of use only on a host.
 * @param {string} link
 * @param {(name: string) => Buffer} read
 * @returns {string}
 */
function inlined(link, read) {
  const [relation, address = ""] = [attribute(link, "rel"), attribute(link, "href")];
  if (relation === "stylesheet") return element("style", "", read(address).toString());
  if (relation === "icon") return `<link rel="icon" href="data:image/svg+xml;base64,${read(address).toString("base64")}">`;
  return "";
}

/** @type {(id: string, text: string) => string} */
const data = (id, text) => element("script", ` type="text/plain" id="${id}"`, text);

/** @type {(tag: string, attributes: string, text: string) => string} */
function element(tag, attributes, text) {
  if (/<\/(script|style)|<!--/i.test(text)) throw new Error(`a ${tag} holds text that would end it early`);
  // The parser drops carriage returns before the policy's hash is checked.
  return `<${tag}${attributes}>${text.replaceAll("\r", "")}</${tag}>`;
}
