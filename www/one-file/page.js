// Stands in for the host: what the app fetches is answered from the page's own text.

/* global unpack */

window.fetch = async (address) => {
  const packed = document.getElementById(`file:${address}`)?.textContent;
  if (!packed) return new Response(null, { status: 404 });
  const type = String(address).endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
  return new Response(await unpack(packed), { headers: { "content-type": type } });
};
