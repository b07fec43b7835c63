import { link } from "../../../build/chromium.js";
import { expect, test } from "./fixtures";

/** Far longer than any limit allows, in few steps. */
const SLOW = "x := 7; i := 0; while i < 16 do (x := x * x; i := i + 1); while true do y := x * x / x";

test("Stop ends a run, keeps the text, and the next edit runs", async ({ playground, page }) => {
  await page.goto(link({ lang: "simp", code: SLOW }));
  await playground.press("Stop");
  await expect(playground.result).toContainText("Stopped");
  expect(await playground.text()).toBe(SLOW);
  await playground.write("x := 1");
  await expect(playground.result).toHaveText("{x ↦ 1}");
});

test("an edit overtakes a run that would not end", async ({ playground, page }) => {
  await page.goto(link({ lang: "simp", code: SLOW }));
  await expect(page.getByRole("button", { name: "Stop" })).toBeVisible();
  await playground.write("x := 2");
  await expect(playground.result).toHaveText("{x ↦ 2}");
});

/** A slow machine meets the limit of time before that of steps. */
const cases = [
  ["an endless loop", "simp", "run", "while true do skip", /after 10,000,000 steps|limit of 12 s/],
  ["endless printing", "curly", "run", "x = 0; while (true) { print(x); x = x + 1; }", /after printing 2,000 lines/],
  ["an endless recursion", "minifun", "run", "letfun f n = 1 + f n in f 0", /deep|nest/],
  ["a huge tree", "simp", "derive", "x := 0; while true do x := x + 1", /after 5,000 steps/],
  ["an endless trace", "lambda", "trace", "(\\x -> x x x) (\\x -> x x x)", /1,000 steps|limit of 12 s/],
  ["endless states", "curly", "explore", "x = 0; while (true) x = x + rand(1, 2);", /incomplete|limit of 12 s/],
  ["deep nesting", "exp", "parse", `${"(".repeat(20_000)}1${")".repeat(20_000)}`, /nests/],
] as const;

for (const [name, lang, view, code, message] of cases) {
  test(`${name} ends at a limit that says so`, async ({ playground }) => {
    await playground.open({ lang, view, code });
    expect(await playground.result.locator(".problem").first().textContent()).toMatch(message);
    await expect(playground.result.locator(".problem.limit")).not.toHaveCount(0);
    await playground.write(lang === "simp" ? "skip" : lang === "curly" ? "x = 1;" : "1");
    await expect(playground.result.locator(".problem")).toHaveCount(0);
  });
}

test("a huge graph and a huge derivation are not drawn, and say so", async ({ playground }) => {
  await playground.open({ lang: "simp", view: "cfg", code: Array(400).fill("x := 1").join(";\n") });
  await expect(playground.result).toContainText("draws up to 150");
  await playground.open({ view: "grade", code: `lang simp\n<x := 1, {}>\n${"-> ?\n".repeat(300)}` });
  await expect(playground.result).toContainText("draws up to 200");
});
