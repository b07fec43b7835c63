import { example, expect, test } from "./fixtures";

test("each language has the tabs that apply to it", async ({ playground, page }) => {
  const tabs = {
    miniimp: "Run Derivation Trace Proof Syntax Graph Compile Exercise",
    simp: "Run Derivation Trace Proof Syntax Graph Exercise",
    curly: "Run Outcomes Syntax",
    lambda: "Run Derivation Trace Types Syntax Exercise",
  };
  await playground.open();
  for (const [lang, names] of Object.entries(tabs)) {
    await page.getByLabel("Language").selectOption(lang);
    await expect(page.getByRole("tab")).toHaveText(names.split(" "));
  }
});

test("every example opens on an answer", async ({ playground, page }) => {
  await playground.open();
  const files = await page
    .locator("#examples optgroup option")
    .evaluateAll((all) => all.map((it) => it.getAttribute("value")));
  expect(files.length).toBeGreaterThanOrEqual(18);
  for (const file of files) {
    await page.getByLabel("Examples").selectOption(file);
    await playground.answered();
    await expect(playground.result.locator(".view"), `${file}`).not.toBeEmpty();
    await expect(playground.result.locator(".problem"), `${file}`).toHaveCount(file === "average.c" ? 1 : 0);
  }
});

test("Run keeps what a Curly program printed before it failed", async ({ playground, page }) => {
  await playground.open({ lang: "curly", choices: "0", code: "x = rand(0, 9); print(x); y = 1 / x;" });
  await expect(playground.result).toContainText("division by zero");
  await expect(playground.result).toContainText('{"x":0}');
  await page.getByLabel("Choices").fill("1");
  await expect(playground.result.locator("output")).toHaveText("{x ↦ 1, y ↦ 1}");
});

test("a tree lights its source, folds, zooms and is copied", async ({ playground, page }) => {
  await playground.open({ lang: "microcaml", view: "derive", code: "let x = 3 in x + 2" });
  const sum = page.getByRole("treeitem").filter({ hasText: /^x:3; x \+ 2 ⇒ 5$/ });
  await sum.hover();
  expect(await playground.lit()).toBe("x + 2");

  const items = await page.getByRole("treeitem").count();
  await sum.click();
  await expect(sum).toHaveAttribute("aria-expanded", "false");
  expect(await page.getByRole("treeitem").count()).toBeLessThan(items);

  const width = async () => (await sum.boundingBox())?.width ?? 0;
  const fitted = await width();
  await playground.press("Zoom in");
  expect(await width()).toBeGreaterThan(fitted);

  expect(await playground.copied("Copy as text")).toContain("•; let x = 3 in x + 2 ⇒ 5");
  expect(await playground.copied("Copy as LaTeX")).toContain("\\begin{");
});

test("typing leaves the focus in the editor while the tree is redrawn", async ({ playground, page }) => {
  await playground.open({ lang: "exp", view: "derive", code: "1" });
  await playground.write("1");
  await page.keyboard.type(" + 20 * 3", { delay: 30 });
  await expect(page.getByRole("treeitem").first()).toContainText("61");
  expect(await playground.text()).toBe("1 + 20 * 3");
});

test("a trace steps both ways", async ({ playground }) => {
  await playground.open({ lang: "simp", view: "trace", code: "x := 1; y := x + 1" });
  await playground.press("Last");
  await expect(playground.result).toContainText("y ↦ 2");
  expect(await playground.lit()).toBe("y := x + 1");
  await playground.press(/Back/);
  await expect(playground.result).toContainText("Step 2 of 3");
  await expect(playground.result).not.toContainText("y ↦ 2");

  const soFar = playground.result.locator(".history .program");
  await expect(soFar).toHaveText(["x := 1; y := x + 1", "skip; y := x + 1", "y := x + 1"]);
  await soFar.nth(1).click();
  await expect(playground.result).toContainText("Step 1 of 3");
});

test("Types gives the principal type, or the error", async ({ playground, page }) => {
  await playground.open({ lang: "lambda", view: "types", code: "\\f -> \\x -> f (f x)" });
  await expect(playground.result.locator("output")).toHaveText("('a -> 'a) -> 'a -> 'a");
  await playground.write("g 1");
  await expect(playground.result.locator(".problem")).toContainText("g is not defined");
  await page.getByLabel("Assume").fill("g: int -> bool");
  await expect(playground.result.locator("output")).toHaveText("Bool");
});

test("Outcomes lists what each print can show", async ({ playground }) => {
  await playground.open({ lang: "curly", view: "explore", code: example("dice.c") });
  const cells = playground.result.locator("table").first().locator("td");
  await expect(cells).toHaveText(["4", "6", "5", "5", "5", "6", "6", "6"]);
});

test("a run that Outcomes finds to fail can be run", async ({ playground, page }) => {
  await playground.open({
    lang: "curly",
    view: "explore",
    code: "x = rand(-3, 9); y = rand(0, 9); z = 1 / (x + 2 + y * 9);",
  });
  await playground.press("Run it");
  await expect(page.getByLabel("Choices")).toHaveValue("-2,0");
  await playground.answered();
  await expect(playground.result).toContainText("division by zero");
});

test("Syntax shows the tree, and it and the source light each other", async ({ playground, page }) => {
  await playground.open({ lang: "simp", view: "parse", code: "x := y - 1" });
  await expect(playground.result).toHaveText("Assign x Binary - Var y Num 1");
  await playground.result.getByText("Binary").hover();
  expect(await playground.lit()).toBe("y - 1");
  await playground.editor.focus();
  await page.keyboard.press("End");
  await expect(playground.result.locator(".selected")).toHaveText("Num 1");
});

test("Graph shows an analysis, and lights the source", async ({ playground, page }) => {
  await playground.open({ lang: "miniimp", view: "cfg", code: example("sum.miniimp") });
  await playground.result.getByText("total := total + n").hover();
  expect(await playground.lit()).toBe("total := total + n");
  await page.getByLabel("Analysis").selectOption("live");
  await expect(playground.result.locator(".set").first()).toHaveText("{n}");
});

test("in Compile the source, the blocks and the instructions light each other", async ({ playground, page }) => {
  const code = "def main with input x output y as y := x * x; y := y + 1";
  await playground.open({ lang: "miniimp", view: "compile", code });
  const [listing, blocks] = [playground.result.locator(".listing"), playground.result.locator(".cfg")];
  await listing.getByText("mult").hover();
  expect(await playground.lit()).toContain("x * x");
  await expect(blocks.locator(".lit")).toHaveText(["mult in in => out"]);
  await blocks.getByText("addI").hover();
  await expect(listing.locator(".lit")).toHaveText(["addI out 1 => out"]);
  await playground.editor.focus();
  for (let step = 0; step < code.indexOf("*"); step++) await page.keyboard.press("ArrowRight");
  await expect(listing.locator(".lit")).toHaveText(["mult in in => out"]);
  await page.getByLabel("Registers").fill("3");
  await expect(playground.result).toContainText("at least 4 registers");
});
