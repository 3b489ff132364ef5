// Stands in for the host: what the app fetches is in the page's own text, gzipped and in base64.

window.fetch = async (address) => {
  const packed = document.getElementById(`file:${address}`)?.textContent;
  if (!packed) return new Response(null, { status: 404 });
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const type = String(address).endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
  const content = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(content, { headers: { "content-type": type } });
};
