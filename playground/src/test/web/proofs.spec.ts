import { example, expect, test } from "./fixtures";

const COUNT = "{n >= 0}\ni := 0;\nwhile i < n do i := i + 1\n{i = n}";
// The built-in solver gives up on numbers beyond 64 bits.
const NEEDS_PRINCESS = "{x > 100000000000000000000 and y > x} z := x + y {z > 200000000000000000000}";

test("the weakest precondition follows the postcondition, and can stay unsimplified", async ({ playground, page }) => {
  await playground.open({ lang: "simp", view: "wp", post: "x > 5", code: "x := x + 1" });
  await expect(playground.result.locator("output")).toHaveText(/^x (> 4|>= 5)$/);
  await page.getByLabel("Only substitute").check();
  await expect(playground.result.locator("output")).toHaveText("x + 1 > 5");
  await expect(playground.result.locator(".outline > span")).toHaveText(["{x + 1 > 5}", "x := x + 1", "{x > 5}"]);
  await page.getByLabel("Postcondition").fill("x >");
  await expect(playground.result.locator(".problem")).toContainText("Postcondition: ");
});

test("an inferred invariant can be written in, and then proves the triple by itself", async ({ playground, page }) => {
  await playground.open({ lang: "simp", view: "verify", "no-infer": "true", code: COUNT });
  const verdict = playground.result.locator(".verdict strong");
  await expect(verdict).toHaveText("unknown");
  await page.getByLabel("No inference").uncheck();
  await expect(verdict).toHaveText("verified");
  await playground.press("Write it in");
  expect(await playground.text()).toMatch(/while i < n invariant .* do i := i \+ 1/);
  await page.getByLabel("No inference").check();
  await playground.answered();
  await expect(verdict).toHaveText("verified");
});

test("a refuted triple leads to the run that breaks it", async ({ playground, page }) => {
  await playground.open({ lang: "simp", view: "verify", post: "y != 8", code: "y := x + 1" });
  await expect(playground.result.locator(".verdict strong")).toHaveText("refuted");
  await playground.press("Run it");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Run");
  await expect(playground.result).toHaveText(/^\{(x ↦ 7, y ↦ 8|y ↦ 8, x ↦ 7)\}$/);
});

test("the first faulty step of an outline is named and underlined", async ({ playground }) => {
  const code = "{x = 1}\nx := x + 1;\n{x > 0}\nx := x + 1;\n{x = 3}\nskip\n{x > 2}";
  await playground.open({ lang: "simp", view: "verify", code });
  const step = playground.result.locator("li", { hasText: "the first step that does not follow" });
  await expect(step).toContainText("line 5:");
  await expect(playground.editor.locator(".cm-lintRange-error")).toHaveText(/x = 3/);
});

test("Princess loads only for a proof that needs it", async ({ playground, page }) => {
  const loaded: string[] = [];
  page.on("request", (request) => loaded.push(request.url().replace(/.*\//, "")));
  await playground.open({ lang: "simp", view: "verify", code: example("swap.simp") });
  await expect(playground.result.locator(".verdict strong")).toHaveText("verified");
  expect(loaded).not.toContain("prover.js");
  await playground.write(NEEDS_PRINCESS);
  await expect.poll(() => loaded).toContain("prover.js");
  await playground.answered();
  await expect(playground.result.locator(".verdict strong")).toHaveText("verified");
});
