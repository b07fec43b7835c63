// Measures the built site in Chromium: the bytes before the first result, the time to it, and the time after an edit.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { catalog } from "./catalog.js";
import { launchOptions, link, site } from "./chromium.js";

const EDITS = 5;
const VIEWS = ["run", "derive", "trace", "types", "explore", "parse", "wp", "verify", "cfg", "compile"];

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { examples } = await catalog("target/teavm/core.cjs");
const browser = await chromium.launch(launchOptions);

/** Notes, in the page, when each answer has been drawn and when each key went down. */
function watch() {
  addEventListener("keydown", () => performance.mark("key"), true);
  new MutationObserver((changes) => {
    const isAnswered = changes.some(({ target }) => target instanceof HTMLElement && target.ariaBusy === "false");
    if (isAnswered) requestAnimationFrame(() => setTimeout(() => performance.mark("answer")));
  }).observe(document, { subtree: true, attributeFilter: ["aria-busy"] });
}

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;

/**
 * Opens the link with an empty cache, then types spaces at the end of the text. Nothing if the view does not apply.
 * @param {Record<string, string>} entries
 */
async function measure(entries) {
  const page = await browser.newPage();
  try {
    /** @type {Set<string>} */
    const files = new Set();
    page.on("request", (request) => request.url().startsWith("file:") && files.add(new URL(request.url()).pathname));
    await page.addInitScript(watch);
    await page.goto(link(entries));
    if (await page.locator("#notice p").count()) return undefined;
    /** @param {string} name @param {number} index */
    const timeOf = async (name, index) => {
      const mark = ([kind = "", at = 0]) => performance.getEntriesByName(kind)[at]?.startTime;
      return Number(
        await (await page.waitForFunction(mark, /** @type {[string, number]} */ ([name, index]))).jsonValue(),
      );
    };
    const first = await timeOf("answer", 0);
    const sizes = [...files].map((file) => gzipSync(readFileSync(new URL(basename(file), site))).length);

    await page.locator(".cm-line").last().click();
    const edits = [];
    for (let edit = 0; edit < EDITS; edit++) {
      await page.keyboard.press("Space");
      edits.push((await timeOf("answer", edit + 1)) - (await timeOf("key", edit)));
    }
    return { kilobytes: sizes.reduce((sum, size) => sum + size) / 1000, first, edit: median(edits) };
  } finally {
    await page.close();
  }
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : [...VIEWS, "grade"];
console.log("| View | Examples | KB gzipped | First result, ms: median | worst | Edit, ms: median | worst |");
console.log("|---|--:|--:|--:|--:|--:|--:|");
for (const view of wanted) {
  const rows = [];
  for (const { lang = "", view: usual, settings, code } of examples) {
    const isExercise = usual === "grade";
    const row = isExercise === (view === "grade") && (await measure({ lang, view, ...settings, code }));
    if (row) rows.push(row);
  }
  const [firsts, edits] = [rows.map((row) => row.first), rows.map((row) => row.edit)];
  const kilobytes = Math.max(...rows.map((row) => row.kilobytes));
  const cells = [rows.length, kilobytes, median(firsts), Math.max(...firsts), median(edits), Math.max(...edits)];
  console.log(`| \`${view}\` | ${cells.map(Math.round).join(" | ")} |`);
}
await browser.close();
