import { link } from "../../../build/chromium.js";
import { serve } from "../../../build/serve.js";
import { example, expect, test } from "./fixtures";

test("a link as the manual spells it opens, with + as itself", async ({ playground, page }) => {
  await page.goto(`${link({})}#lang=simp&view=run&set=x%3D2&code=y%20%3A%3D%20x+1`);
  await expect(playground.result).toHaveText("{x ↦ 2, y ↦ 3}");
});

test("a link out of a page's source opens, and a setting that does not apply is no damage", async ({
  playground,
  page,
}) => {
  await page.goto(`${link({})}#lang=simp&amp;view=run&amp;input=10&amp;code=y%20%3A%3D%201`);
  await expect(playground.result).toHaveText("{y ↦ 1}");
  await expect(page.locator("#notice")).toBeEmpty();
});

test("Share carries the text and the settings", async ({ playground, page }) => {
  const code = "// 50% & #1 'é' 😀\nlet x = 1 in let f = fun y => x + y in let x = 100 in f";
  await playground.open({ lang: "minifun", code: "0" });
  await playground.write(code);
  await page.getByLabel("Input").fill("10");
  await page.getByLabel("Scope").selectOption("dynamic");
  const shared = await playground.copied("Share");
  expect(shared).toMatch(/#lang=minifun&view=run&input=10&scope=dynamic&code=[\w%.~-]+$/);

  const other = await page.context().newPage();
  await other.goto(shared);
  await expect(other.getByLabel("Scope")).toHaveValue("dynamic");
  expect((await other.locator(".cm-line").allTextContents()).join("\n")).toBe(code);
});

test("the text survives a reload, and waits for the next visit", async ({ playground, page }) => {
  await playground.open({ lang: "simp", code: "x := 1" });
  await playground.write("x := 2");
  await page.reload();
  await expect(playground.result).toHaveText("{x ↦ 2}");

  // Merely opening someone's link must not replace it.
  await playground.open({ lang: "simp", code: "x := 3" });
  await playground.open();
  await expect(playground.result).toHaveText("{x ↦ 2}");
});

test("a new link in the same tab replaces the old one", async ({ playground, page }) => {
  await playground.open({ lang: "simp", code: "x := 1" });
  await page.goto(link({ lang: "exp", code: "1 + 1" }));
  await expect(playground.result).toHaveText("2");
});

test("a link without a language is read as its text suggests", async ({ playground, page }) => {
  await playground.open({ input: "10", code: example("sum.miniimp") });
  await expect(playground.result).toHaveText("55");
  await expect(page.locator("#notice")).toBeEmpty();
});

test("a link with no more than a language and a view opens an example", async ({ playground, page }) => {
  await playground.open({ view: "explore" });
  expect(await playground.text()).toBe(example("dice.c"));
  await page.goto(link({ lang: "simp", view: "grade" }));
  await expect(playground.result.locator(".verdict strong")).toHaveText("open");
  await expect(page.getByLabel("Language")).toHaveValue("simp");
  await expect(page.locator("#notice")).toBeEmpty();
});

test("a damaged link gets a message, and keeps what can be read", async ({ playground, page }) => {
  const cases = [
    ["lang=simp&code=x%20%3A%3D%201%2", "code is cut off", "x := 1%2"],
    ["lang=cobol&code=1", "no language cobol", "1"],
    ["lang=exp&view=__proto__&code=1", "no view __proto__", "1"],
    ["lang=exp&view=explore&code=1", "does not apply to Exp", "1"],
    ["view=types&code=x%3A%3D1", "does not apply to SIMP", "x:=1"],
    ["lang=curly&view=grade&code=x%3D1;", "does not apply to Curly", "x=1;"],
    ["lang=exp&inptu=3&code=2", "no setting inptu", "2"],
    ["lang=exp&code=true&&false", "is written %26", "true"],
  ] as const;
  for (const [fragment, message, text] of cases) {
    await page.goto(`${link({})}#${fragment}`);
    await expect(page.locator("#notice")).toContainText(message);
    await expect.poll(() => playground.text()).toBe(text);
  }
  await page.goto(`${link({})}#nonsense`);
  await expect(page.locator("#notice")).toContainText("It has no code");
});

test("markup in a program or a link stays text", async ({ playground, page }) => {
  const markup = "<img src=x onerror=alert(1)></script><script>alert(2)</script>";
  for (const view of ["run", "derive", "trace", "types", "parse"]) {
    await playground.open({ lang: "minifun", view, set: "img=1, b=2", code: `// ${markup}\n1 <img` });
    await expect(page.locator("#result img, #result script")).toHaveCount(0);
    await playground.open({ lang: markup, view, input: markup, set: markup, code: markup });
    await expect(page.locator("#notice")).toContainText("<img src=x");
    await expect(page.locator("main img, #notice img, main script")).toHaveCount(0);
  }
});

test("it works from a static host, in a frame, and then offline", async ({ playground, page }) => {
  const host = await serve();
  try {
    const address = link({ lang: "miniimp", view: "run", input: "10", code: example("sum.miniimp") }, host.folder);
    await page.setContent(`<iframe src="${address}" width="640" height="400"></iframe>`);
    await expect(page.frameLocator("iframe").locator("#result")).toHaveText("55");
    await expect(page.frameLocator("iframe").locator("output")).toBeInViewport({ ratio: 0.9 });
    await page.setContent(`<iframe src="${address}" sandbox="allow-scripts"></iframe>`);
    await expect(page.frameLocator("iframe").locator("#result")).toHaveText("55");
    await page.goto(address);
    await expect(playground.result).toHaveText("55");
  } finally {
    host.close();
  }
  await page.getByLabel("Input").fill("100");
  await expect(playground.result).toHaveText("5050");
});
