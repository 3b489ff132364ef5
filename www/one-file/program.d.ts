/** A worker's wasm program, gzipped and in base64. The build declares it. */
declare const PROGRAM: string;
