// The whole app as one page. From a disk, a page can neither fetch its neighbours nor start a worker from one.

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { INLINE, addToHead, attribute } from "./html.js";
import { EMBEDDED, withPolicy } from "./policy.js";
import { WORKERS } from "./workers.js";

export const ONE_FILE = "itadori.html";

/** @type {(name: string) => string} */
const source = (name) => readFileSync(new URL(`../../www/one-file/${name}`, import.meta.url), "utf8");

/**
 * @param {string} site The folder as Trunk built it.
 * @param {string} page Its index.html.
 * @returns {string}
 */
export function oneFile(site, page) {
  /** @type {(name: string) => Buffer} */
  const read = (name) => readFileSync(join(site, name));
  /** @type {(name: string) => string} */
  const packed = (name) => gzipSync(read(name)).toString("base64");
  const [program, glue] = [/^itadori-web.*\.wasm$/, /^itadori-web.*\.js$/].map((pattern) => {
    const name = readdirSync(site).find((it) => pattern.test(it));
    if (!name) throw new Error(`the build has no file like ${pattern}`);
    return name;
  });
  const workers = WORKERS.map((name) => {
    const start = `const PROGRAM = "${packed(`${name}_bg.wasm`)}";\n${source("unpack.js")}\n${source("worker.js")}`;
    return data(`worker:${name}`, `${read(`${name}.js`)};\n${start}`);
  });
  const fonts = readdirSync(join(site, "fonts")).map((name) => `fonts/${name}`);
  const fetched = [program, ...fonts.filter((name) => name.endsWith(".ttf"))];
  const parts = [
    ...fonts.filter((name) => name.endsWith(".txt")).map((name) => data(`licence:${name}`, read(name).toString())),
    ...fetched.map((name) => data(`file:./${name}`, packed(name))),
    ...workers,
    element("script", "", `${source("unpack.js")}\n${source("page.js")}`),
    element("script", ' type="module"', started(read(glue).toString(), program)),
  ];
  const shell = page.replace(INLINE, "").replace(/<link\b[^>]*>/g, (link) => inlined(link, read));
  const marked = addToHead(shell, '<meta name="itadori-one-file" content="">');
  return withPolicy(marked.replace(/<\/body>|$/, (end) => parts.join("\n") + end), EMBEDDED);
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

/**
 * The module that wasm-bindgen wrote, calling its own default export, since nothing can import it.
 * @param {string} glue
 * @param {string} program
 * @returns {string}
 */
function started(glue, program) {
  const start = glue.match(/([\w$]+) as default\b/)?.[1] ?? glue.match(/export default ([\w$]+)/)?.[1];
  if (!start || /(^|[;\n])import[\s{*][^;]*from\s*["']/.test(glue)) throw new Error("the page's script cannot stand alone");
  return `${glue};\nawait ${start}({ module_or_path: "./${program}" });`;
}

/** @type {(id: string, text: string) => string} */
const data = (id, text) => element("script", ` type="text/plain" id="${id}"`, text);

/** @type {(tag: string, attributes: string, text: string) => string} */
function element(tag, attributes, text) {
  if (/<\/(script|style)|<!--/i.test(text)) throw new Error(`a ${tag} holds text that would end it early`);
  // The parser drops carriage returns before the policy's hash is checked.
  return `<${tag}${attributes}>${text.replaceAll("\r", "")}</${tag}>`;
}
