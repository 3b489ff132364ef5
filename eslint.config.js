import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  // Tests and scripts run in Node, and pass functions to the page.
  { ignores: ["www/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["www/**/*.js"],
    languageOptions: {
      sourceType: "script",
      globals: { ...globals.browser, ...globals.worker, ...globals.serviceworker, wasm_bindgen: "readonly" },
    },
  },
  { files: ["www/start/*.js"], languageOptions: { sourceType: "module" } },
];
