// Measures the built site in Chromium: the bytes before the first result, the time to it, and the time after an edit.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { catalog } from "./catalog.js";
import { launchOptions, link, site } from "./chromium.js";

const EDITS = 3;
const VIEWS = ["run", "derive", "trace", "types", "explore", "parse", "wp", "verify", "cfg", "compile"];

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { examples } = await catalog("target/teavm/core.cjs");
const browser = await chromium.launch(launchOptions);

/** Notes, in the page, when each answer has been drawn, each key went down and each script was asked for. */
function watch() {
  addEventListener("keydown", () => performance.mark("key"), true);
  new MutationObserver((changes) => {
    for (const added of changes.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (added instanceof HTMLScriptElement) performance.mark(added.src.replace(/.*\//, ""));
    }
    const isAnswered = changes.some(
      ({ type, target }) => type === "attributes" && target instanceof HTMLElement && target.ariaBusy === "false",
    );
    if (isAnswered) {
      performance.mark("answered");
      requestAnimationFrame(() => setTimeout(() => performance.mark("answer")));
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["aria-busy"] });
}

/** @type {Map<string, number>} */
const sizes = new Map();

/** @param {string} file */
function gzippedSize(file) {
  const size = sizes.get(file) ?? gzipSync(readFileSync(new URL(file, site))).length;
  sizes.set(file, size);
  return size;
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
    page.on(
      "request",
      (request) => request.url().startsWith("file:") && files.add(basename(new URL(request.url()).pathname)),
    );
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
    const marks = await page.evaluate(() => performance.getEntriesByType("mark").map(({ name }) => name));
    const later = marks.slice(marks.indexOf("answered"));
    const bytes = [...files].filter((file) => !later.includes(file)).map(gzippedSize);

    await page.locator(".cm-line").last().click();
    const edits = [];
    for (let edit = 0; edit < EDITS; edit++) {
      await page.keyboard.press("Space");
      edits.push((await timeOf("answer", edit + 1)) - (await timeOf("key", edit)));
    }
    return { kilobytes: bytes.reduce((sum, size) => sum + size) / 1000, first, edit: median(edits) };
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
    // Without a postcondition there is no proof to time.
    if (["wp", "verify"].includes(view) && !code.trimEnd().endsWith("}")) continue;
    const row = isExercise === (view === "grade") && (await measure({ lang, view, ...settings, code }));
    if (row) rows.push(row);
  }
  const [firsts, edits] = [rows.map((row) => row.first), rows.map((row) => row.edit)];
  const kilobytes = Math.max(...rows.map((row) => row.kilobytes));
  const cells = [rows.length, kilobytes, median(firsts), Math.max(...firsts), median(edits), Math.max(...edits)];
  console.log(`| \`${view}\` | ${cells.map(Math.round).join(" | ")} |`);
}
await browser.close();
