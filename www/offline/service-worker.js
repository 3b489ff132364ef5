// Keeps one whole build, and serves the app from it.
//
// A build is installed only when every file has arrived with the digest that the build gave it. It then waits
// until the user accepts it or closes the app. Pages of earlier releases send the same two messages, so
// "check" and "activate" keep their meaning.

/* global BUILD */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SITE = worker.registration.scope;
/** Other sites, and other copies of this one, may share the origin. */
const PREFIX = `itadori ${SITE} `;
const CACHE = PREFIX + BUILD.version;
const DIGEST_HEADER = "x-itadori-digest";

worker.addEventListener("install", (event) => event.waitUntil(fill()));

// After a first visit the open page must find its workers and font offline too, without a reload.
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("message", (event) => {
  if (event.data === "activate") event.waitUntil(worker.skipWaiting());
  else if (event.data?.check) event.waitUntil(check(event));
});

worker.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (event.request.method !== "GET" || !address.startsWith(SITE)) return;
  if (address === SITE || address === `${SITE}index.html`) {
    event.respondWith(new Response(BUILD.page, { headers: { "content-type": "text/html; charset=utf-8" } }));
  } else if (event.request.mode !== "navigate") {
    event.respondWith(cached(address).then((response) => response ?? fetch(event.request)));
  }
});

async function ownCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

/**
 * A tab that still runs the previous build asks for files by names that only that build has.
 * @param {string} address
 */
async function cached(address) {
  const isListed = address.slice(SITE.length) in BUILD.files;
  for (const cacheName of isListed ? [CACHE] : await ownCaches()) {
    const response = await caches.match(address, { cacheName });
    if (response) return response;
  }
  return undefined;
}

/** Fetches what the cache lacks. What has arrived is kept, so that a second try need not start over. */
async function fill() {
  const cache = await caches.open(CACHE);
  const store = async (/** @type {[string, string]} */ [name, digest]) => {
    const address = SITE + name;
    if (await cache.match(address)) return;
    // The browser's own cache saves a download, unless it holds another build's file.
    const response =
      (await unchanged(address, digest)) ??
      (await download(address, digest, "default")) ??
      (await download(address, digest, "reload"));
    if (!response) throw new Error(`${name} is missing or damaged`);
    await cache.put(address, response);
  };
  const results = await Promise.allSettled(Object.entries(BUILD.files).map(store));
  for (const result of results) if (result.status === "rejected") throw result.reason;
}

/**
 * The file from an earlier build, if it is the same.
 * @param {string} address
 * @param {string} digest
 */
async function unchanged(address, digest) {
  for (const cacheName of await ownCaches()) {
    const response = await caches.match(address, { cacheName });
    if (response?.headers.get(DIGEST_HEADER) === digest) return response;
  }
  return undefined;
}

/**
 * @param {string} address
 * @param {string} digest
 * @param {RequestCache} cache
 */
async function download(address, digest, cache) {
  const response = await fetch(address, { cache });
  const bytes = await response.arrayBuffer();
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  if (Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("") !== digest) return undefined;
  const type = address.endsWith(".wasm") ? "application/wasm" : (response.headers.get("content-type") ?? "");
  return new Response(bytes, { headers: { "content-type": type, [DIGEST_HEADER]: digest } });
}

/**
 * Answers a page, which has sent its version, with this build's, or with null if the cache is not whole.
 * Other builds go once the only open page runs this one.
 * @param {ExtendableMessageEvent} event
 */
async function check({ data, source }) {
  const isWhole = await fill().then(
    () => true,
    () => false,
  );
  const pages = await worker.clients.matchAll({ includeUncontrolled: true });
  const isAlone = pages.filter((page) => page.url.startsWith(SITE)).length === 1;
  const isSettled = !worker.registration.installing && !worker.registration.waiting;
  if (isWhole && isAlone && isSettled && data.check === BUILD.version) {
    await Promise.all((await ownCaches()).filter((name) => name !== CACHE).map((name) => caches.delete(name)));
  }
  source?.postMessage(isWhole ? BUILD.version : null);
}
