import { AxeBuilder } from "@axe-core/playwright";
import { example, expect, test } from "./fixtures";

const sum = { lang: "miniimp", input: "2", code: example("sum.miniimp") };
const pages: Record<string, string>[] = [
  { ...sum, view: "run" },
  { ...sum, view: "derive" },
  { ...sum, view: "trace" },
  { ...sum, view: "parse" },
  { ...sum, view: "cfg", analysis: "live" },
  { ...sum, view: "compile", registers: "4" },
  { lang: "simp", view: "wp", code: example("divide.simp") },
  { lang: "simp", view: "verify", code: "{n >= 0} i := 0; while i < n do i := i + 1 {i = n}" },
  { lang: "simp", view: "verify", post: "x = 1", code: "x := y" },
  { view: "grade", code: "lang microcaml\n.; 1 + 2 => 3\n  .; 1 => 1\n  .; 2 => 5\n  ?" },
  { exercise: example("exercises/minifun-closure.deriv") },
  { lang: "minifun", view: "types", code: "fun x => x + true" },
  { lang: "curly", view: "explore", code: example("average.c") },
  { lang: "simp", view: "nonsense", code: "x = 1" },
];

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
] as const) {
  for (const [index, entries] of pages.entries()) {
    test(`axe finds nothing, and nothing sticks out: page ${index}, ${entries.view}, ${colorScheme}`, async ({
      playground,
      page,
    }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await playground.open(entries);
      if (entries.view === "trace") await playground.press("Last");
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    });
  }
}

test("the keyboard alone gets from the editor into a tree", async ({ playground, page }) => {
  await playground.open({ lang: "exp", view: "run", code: "0" });
  const tabTo = async (selector: string) => {
    for (let presses = 0; presses < 30 && !(await page.locator(`${selector}:focus`).count()); presses++) {
      await page.keyboard.press("Tab");
    }
    await expect(page.locator(`${selector}:focus`)).toHaveCount(1);
  };
  await tabTo(".cm-content");
  await page.keyboard.type("1 + 2");
  await expect(playground.result).toHaveText("21");
  await tabTo("[role=tab]");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Derivation");
  await playground.answered();
  await tabTo("[role=treeitem]");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowRight");
  expect(await playground.lit()).toBe("20");
});

test("the theme follows the system until it is switched", async ({ playground, page }) => {
  const paper = page.locator("#source");
  await page.emulateMedia({ colorScheme: "dark" });
  await playground.open();
  await expect(paper).not.toHaveCSS("background-color", "rgb(255, 255, 255)");
  await playground.press(/light and dark/);
  await page.reload();
  await expect(paper).toHaveCSS("background-color", "rgb(255, 255, 255)");
});
