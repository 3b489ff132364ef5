// Splits the page's wasm program, so that a first visit draws its plan before the other screens have arrived.
//
// The first part has the data, and imports whatever is only needed later. The rest has all the code, and runs on
// the first part's memory, tables and globals. Starting it points the function table at its own code.

import binaryen from "binaryen";

/** What the first screen can do without. A wrong entry here only makes the page wait for the rest. */
const LATER = new RegExp(
  [
    /itadori_web::advice::(compare|sheet_size|near_misses::(details|offer|tip|words))/,
    /itadori_web::import::(columns|dialog|materials|questions|rows|source|transfer|wording)/,
    /itadori_web::jobs::(JobsScreen|backup|file_button|files|list|link::LinkDialog)/,
    /itadori_web::offline::(Details|OfflinePanel)/,
    /itadori_web::order::(material_form|materials::Materials)/,
    /itadori_web::quote::(QuoteScreen|adjustments|blockers|charges|form|parts|pdf|price|row_details|terms|versions)\b/,
    /itadori_web::shop::(ShopScreen|cut_mark|documents|downloads|picture|progress|rack|saw|warnings::(Plan|Unused))/,
    /itadori_web::(catalogue|plan::card::Positions|shell::menu|storage::library|ui::dialog|workers::documents)/,
    /itadori_(formats::(export|import)|pack::(advice|paper)|protocol::(advice|documents|export))/,
    /itadori_quote::(saved::(backup|link|merge)|quotation::\S+ as serde|rack::\S+ as serde|catalogue::Catalogue as serde)/,
    />::(from_link|recover|step_aside)\b/,
  ]
    .map((it) => it.source)
    .join("|"),
);

/** Crates' hashes, and the types of a closure's arguments. */
const NOISE = /\[[0-9a-f]+\]|function::Fn.*/g;

/**
 * The compiler merges equal functions under one name, so a library's generic function may serve any screen,
 * whatever its name says. These are the kinds that hold our own code, or the address of it.
 */
const UNMERGED = /^<*itadori_|>::view$|CreateRunner<|>::mount$/;
/** Short ones may be equal all the same. In characters of text. */
const LEAST_LENGTH = 700;

/** @type {(name: string) => boolean} */
const isLater = (name) => LATER.test(name) && UNMERGED.test(name);

const { BulkMemory, BulkMemoryOpt, Multivalue, MutableGlobals, NontrappingFPToInt, ReferenceTypes, SignExt } =
  binaryen.Features;
const FEATURES = BulkMemory | BulkMemoryOpt | Multivalue | MutableGlobals | NontrappingFPToInt | ReferenceTypes | SignExt;

/**
 * @param {Uint8Array} program With the names of its functions.
 * @returns {{ first: Uint8Array, rest: Uint8Array }}
 */
export function split(program) {
  const [first, rest] = [read(program), read(program)];
  /** @type {<T>(length: number, item: (at: number) => T) => T[]} */
  const list = (length, item) => Array.from({ length }, (_, at) => item(at));

  list(first.getNumFunctions(), (at) => binaryen.getFunctionInfo(first.getFunctionByIndex(at)))
    .filter(({ name, body }) => body && isLater(name.replace(NOISE, "")) && binaryen.emitText(body).length >= LEAST_LENGTH)
    .forEach(({ name, params, results }, at) => {
      first.removeFunction(name);
      first.addFunctionImport(name, "rest", `f${at}`, params, results);
      rest.addFunctionExport(name, `f${at}`);
    });

  rest.addMemoryImport("0", "first", "memory");
  list(first.getNumTables(), (at) => binaryen.getTableInfo(first.getTableByIndex(at))).forEach(({ name }, at) => {
    first.addTableExport(name, `t${at}`);
    rest.addTableImport(name, "first", `t${at}`);
  });
  list(first.getNumGlobals(), (at) => binaryen.getGlobalInfo(first.getGlobalByIndex(at))).forEach((it, at) => {
    first.addGlobalExport(it.name, `g${at}`);
    rest.removeGlobal(it.name);
    rest.addGlobalImport(it.name, "first", `g${at}`, it.type, it.mutable);
  });
  return { first: emit(first), rest: withoutData(emit(rest)) };
}

/** @type {(program: Uint8Array) => binaryen.Module} */
function read(program) {
  const module = binaryen.readBinary(program);
  module.setFeatures(FEATURES);
  return module;
}

/** @type {(module: binaryen.Module) => Uint8Array} */
function emit(module) {
  // Like functions have like names, and compress better side by side.
  module.runPasses(["remove-unused-module-elements", "reorder-functions-by-name"]);
  const program = Uint8Array.from(module.emitBinary());
  if (!WebAssembly.validate(program)) throw new Error("the split program is not valid");
  return program;
}

const HEADER_LENGTH = 8;
const DATA_SECTIONS = [11, 12];

/** The data would overwrite the running page's memory.
 * @type {(program: Uint8Array) => Uint8Array} */
function withoutData(program) {
  const kept = [program.subarray(0, HEADER_LENGTH)];
  for (let start = HEADER_LENGTH; start < program.length; ) {
    let [end, size, shift] = [start + 1, 0, 0];
    do size += (program[end] & 0x7f) << (7 * shift++);
    while (program[end++] & 0x80);
    if (!DATA_SECTIONS.includes(program[start])) kept.push(program.subarray(start, end + size));
    start = end + size;
  }
  return Buffer.concat(kept);
}
