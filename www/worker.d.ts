/** Starts the wasm program. The script that wasm-bindgen writes for a worker defines it. */
declare function wasm_bindgen(options: { module_or_path: string | BufferSource }): Promise<unknown>;
