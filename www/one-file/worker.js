// Starts a worker's program, which the build has put before this as `PROGRAM`.

/* global PROGRAM, unpack */

unpack(PROGRAM)
  .then((bytes) => wasm_bindgen({ module_or_path: bytes }))
  .catch(reportError);
