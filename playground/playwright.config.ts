import { defineConfig } from "@playwright/test";
import { launchOptions } from "./build/chromium.js";

export default defineConfig({
  testDir: "src/test/web",
  outputDir: "target/playwright",
  reporter: "dot",
  workers: 1,
  forbidOnly: true,
  // Only a hang reaches these. How fast the page is, is the benchmark's business.
  timeout: 180_000,
  expect: { timeout: 60_000 },
  use: { launchOptions, viewport: { width: 1280, height: 800 } },
});
