/** The addresses of the program's two parts. The build declares it. */
declare const PARTS: { first: string; rest: string };

// From the script that wasm-bindgen writes.
declare function __wbg_get_imports(): WebAssembly.Imports;
declare function __wbg_load(from: Response, imports: WebAssembly.Imports): Promise<WebAssembly.WebAssemblyInstantiatedSource>;
declare function __wbg_finalize_init(instance: WebAssembly.Instance, module: WebAssembly.Module): unknown;
