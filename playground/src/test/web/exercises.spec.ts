import { expect, test } from "./fixtures";

const derivation = (...lines: string[]) => ["lang microcaml", ...lines].join("\n");
const EXERCISE = derivation(".; 1 + 2 => ?", "  ?");
const SOLVED = derivation(".; 1 + 2 => 3", "  .; 1 => 1", "  .; 2 => 2", "  3 is 1 + 2");

test("each line is marked as it is typed, with the tree and the rules", async ({ playground, page }) => {
  const marks = page.locator(".line-mark");
  await playground.open({ exercise: EXERCISE });
  await expect(page.getByLabel("Language")).toHaveValue("microcaml");
  await expect(marks).toHaveText(["?", "?"]);
  await expect(playground.result.locator(".rules")).toContainText("Let");
  const [own, rules] = [playground.result.locator(".own"), playground.result.locator(".rules-box")];
  const beside = (await own.boundingBox()) ?? { x: Number.NaN, width: 0 };
  expect((await rules.boundingBox())?.x).toBeGreaterThan(beside.x + beside.width);

  await playground.write(
    SOLVED.replace(".; 2 => 2", ".; 2 => 5").replace("3 is 1 + 2", "6 is 1 + 5").replace("=> 3", "=> 6"),
  );
  await expect(marks).toHaveText(["✓", "✓", "✗", "✓"]);
  await expect(playground.editor.locator(".cm-lintRange-error")).toHaveText(/2 => 5/);
  await playground.result.locator(".work .wrong").hover();
  expect(await playground.lit()).toBe(".; 2 => 5");

  await playground.write(SOLVED);
  await expect(marks).toHaveText(["✓", "✓", "✓", "✓"]);
  await expect(playground.result.locator(".verdict strong")).toHaveText("right");
});

test("a wide tree stays readable, and shows the line at the cursor", async ({ playground, page }) => {
  await playground.open({ lang: "exp", view: "derive", code: "(1 + 2 + 3) * (4 + 5 + 6) * (7 + 8 + 9) * (10 + 11)" });
  await playground.press("Make an exercise");
  const fit = page.getByRole("button", { name: "Fit" });
  await expect(playground.result.locator(".verdict strong")).toHaveText("open");
  await expect(fit).toHaveAttribute("aria-pressed", "false");
  await playground.editor.locator(".cm-line", { hasText: "10 + 11 ⇒" }).click();
  await page.keyboard.press("End");
  await page.keyboard.press("Space");
  await playground.answered();
  await expect(playground.result.locator(".claim.selected")).toContainText("10 + 11");
  await expect(playground.result.locator(".claim.selected")).toBeInViewport({ ratio: 0.9 });
  await fit.click();
  await expect(fit).toHaveAttribute("aria-pressed", "true");
});

test("a hint comes only on request", async ({ playground }) => {
  await playground.open({ view: "grade", code: derivation(".; 41 => ?") });
  const verdict = playground.result.locator(".verdict");
  await expect(verdict).not.toContainText("41");
  await playground.press("Hint");
  await expect(verdict).toContainText(/Line 2: .*41/);
});

test("an easier goal earns nothing, except in free practice", async ({ playground }) => {
  const verdict = playground.result.locator(".verdict strong");
  await playground.open({ exercise: EXERCISE, code: derivation(".; 3 => 3") });
  await expect(verdict).toHaveText("wrong");
  await playground.press("Start over");
  expect(await playground.text()).toBe(EXERCISE);
  await playground.editor.press("ControlOrMeta+z");
  await playground.press("Free practice");
  await expect(verdict).toHaveText("right");
});

test("a link can change the rules", async ({ playground }) => {
  const rules = "lang simp\n<skip; c, s> ==> s'   [SKIPSEQ]\n  <c, s> ==> s'";
  const code = "lang simp\n<skip; skip, {}> ==> {}   [SKIPSEQ]\n  <skip, {}> ==> {}";
  await playground.open({ view: "grade", code });
  await expect(playground.result.locator(".verdict strong")).toHaveText("wrong");
  await playground.open({ view: "grade", code, rules });
  await expect(playground.result.locator(".verdict strong")).toHaveText("right");
});

for (const view of ["derive", "trace", "types"]) {
  test(`one button makes an exercise of ${view}, and Share carries it`, async ({ playground, page }) => {
    await playground.open({ lang: "minifun", view, code: "20 + 22" });
    await playground.press("Make an exercise");
    await expect(playground.result.locator(".verdict strong")).toHaveText("open");
    const text = await playground.text();
    expect(text).toContain("20 + 22");
    expect(text).not.toContain("42");
    expect(await playground.copied("Share")).toContain("&view=grade&exercise=lang%20minifun");
    await playground.choose("Run");
    await expect(playground.result).toHaveText("42");
    await page.reload();
    await playground.choose("Exercise");
    expect(await playground.text()).toBe(text);
  });
}

test("a stuck program makes no exercise, and markup in a derivation stays text", async ({ playground, page }) => {
  await playground.open({ lang: "minifun", view: "derive", code: "1 + true" });
  await playground.press("Make an exercise");
  await expect(page.locator("#toast")).not.toBeEmpty();
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Derivation");
  const markup = "<img src=x onerror=alert(1)>";
  await playground.open({ view: "grade", code: derivation(`.; 1 + 2 => 3 [${markup}]`, `  ${markup}`) });
  await expect(playground.result.locator(".verdict strong")).toHaveText("wrong");
  await expect(playground.result.locator("img")).toHaveCount(0);
});
