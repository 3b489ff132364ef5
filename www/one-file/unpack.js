/* exported unpack */

/**
 * The bytes of a file that the build has gzipped and written in base64.
 * @param {string} packed
 * @returns {Promise<ArrayBuffer>}
 */
function unpack(packed) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
