// Starts the page from the two parts that scripts/site/split.js makes. The build adds this to the end of the
// script that wasm-bindgen wrote, whose own loader takes only one.

/* global PARTS, __wbg_finalize_init, __wbg_get_imports, __wbg_load */

const NOT_LOADED = {
  en: "Itadori has not finished downloading. Check the connection, and press OK to try again.",
  ja: "Itadoriの読み込みが終わっていません。通信状態を確認してから、OKを押してください。",
};

/** @type {WebAssembly.Exports | undefined} */
let restExports;
/** @type {Promise<void> | undefined} */
let restLoading;

/** @type {(module: WebAssembly.Module) => WebAssembly.Exports} */
const startRest = (module) =>
  (restExports ??= new WebAssembly.Instance(module, { ...__wbg_get_imports(), first: first.instance.exports }).exports);

/** @returns {Promise<void>} */
function loadRest() {
  const load = async () => {
    const response = await fetch(PARTS.rest);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    startRest(await WebAssembly.compile(await response.arrayBuffer()));
  };
  if (restExports) return Promise.resolve();
  return (restLoading ??= load().finally(() => (restLoading = undefined)));
}

/**
 * For someone who is quicker than the download. A call from wasm cannot wait for a promise.
 * @returns {WebAssembly.Exports}
 */
function loadRestAtOnce() {
  const request = new XMLHttpRequest();
  request.open("GET", PARTS.rest, false);
  // A request that blocks can give only text. In this encoding each character's low byte is the file's.
  request.overrideMimeType("text/plain; charset=x-user-defined");
  try {
    request.send();
    const text = request.responseText;
    return startRest(new WebAssembly.Module(new Uint8Array(text.length).map((_, at) => text.charCodeAt(at))));
  } catch (error) {
    if (confirm(document.documentElement.lang === "ja" ? NOT_LOADED.ja : NOT_LOADED.en)) return loadRestAtOnce();
    location.reload();
    throw error;
  }
}

/** @type {(_: object, name: string) => Function} */
const standIn = (_, name) => (/** @type {unknown[]} */ ...values) =>
  /** @type {Function} */ ((restExports ?? loadRestAtOnce())[name])(...values);

const first = await __wbg_load(await fetch(PARTS.first), { ...__wbg_get_imports(), rest: new Proxy({}, { get: standIn }) });
// Only a first visit opens on the sample. A later one, a link or the one file may need anything at once.
const isReturn = location.protocol === "file:" || history.state || navigator.serviceWorker?.controller;
if (isReturn || location.hash) await loadRest();
Object.assign(window, { itadoriLoadRest: loadRest });
__wbg_finalize_init(first.instance, first.module);
