import { defineConfig } from "@playwright/test";

import { chromiumPath } from "./tests/support/chromium.js";

export default defineConfig({
  testDir: "tests",
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  // Generous, since the machine may be slow and busy. No test waits for a time-out to pass.
  timeout: 180_000,
  expect: { timeout: 60_000 },
  use: {
    launchOptions: { executablePath: chromiumPath() },
    locale: "en-GB",
    // Each new profile would download the whole app again. The offline tests allow it.
    serviceWorkers: "block",
    viewport: { width: 1180, height: 820 },
    actionTimeout: 60_000,
    screenshot: "only-on-failure",
  },
});
