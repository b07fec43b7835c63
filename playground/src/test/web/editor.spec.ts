import { readFileSync } from "node:fs";
import { example, expect, test } from "./fixtures";

test("the result follows the text, the input and the starting state", async ({ playground, page }) => {
  await playground.open({ lang: "minifun", view: "run", input: "6", code: "fun n => n * 7" });
  await expect(playground.result).toHaveText("42");
  await playground.write("fun n => n * k");
  await expect(playground.result).toContainText("k is not defined");
  await page.getByLabel("Start with").fill("k=100");
  await expect(playground.result).toHaveText("600");
  await page.getByLabel("Input").fill("123456789012345678901234567890");
  await expect(playground.result).toHaveText("12345678901234567890123456789000");
  await page.getByLabel("Input").fill("six");
  await expect(playground.result).toContainText("input must be an integer, but it is six");
});

test("keywords, numbers and comments are coloured", async ({ playground }) => {
  await playground.open({ lang: "microcaml", code: "let skip = 12 (* a (* nested *) one *) in skip" });
  await expect(playground.editor.locator(".token-keyword")).toHaveText(["let", "in"]);
  await expect(playground.editor.locator(".token-literal")).toHaveText(["12"]);
  await expect(playground.editor.locator(".token-comment")).toHaveText(["(* a (* nested *) one *)"]);
});

test("errors are underlined where they are, until they are mended", async ({ playground }) => {
  const underlined = playground.editor.locator(".cm-lintRange-error");
  await playground.open({ lang: "minifun", view: "parse", code: "// 😀\n1 + true" });
  await expect(underlined).toHaveText("true");
  await playground.write("1 + 2");
  await expect(underlined).toHaveCount(0);
});

test("a term's type shows under the pointer, and at the cursor", async ({ playground, page }) => {
  await playground.open({ lang: "minifun", code: "let small = fun n => n < 10 in\nsmall" });
  await playground.editor
    .locator(".cm-line")
    .nth(1)
    .hover({ position: { x: 20, y: 10 } });
  await expect(page.locator(".type-tip")).toHaveText("small : int -> bool");
  await playground.write("1 < 2");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ControlOrMeta+i");
  await expect(page.locator(".type-tip")).toHaveText("2 : int");
});

test("Format lays the text out, and leaves one that does not parse alone", async ({ playground, page }) => {
  await playground.open({ lang: "simp", code: "x:=1+2*3" });
  await playground.press("Format");
  await expect.poll(() => playground.text()).toBe("x := 1 + 2 * 3\n");
  await playground.write("x:=");
  await playground.press("Format");
  await expect(page.locator("#toast")).toContainText("Not formatted");
  expect(await playground.text()).toBe("x:=");
});

test("a change of language keeps the user's text, and an example can be undone", async ({ playground, page }) => {
  await playground.open();
  await page.getByLabel("Language").selectOption("simp");
  expect(await playground.text()).toBe(example("gcd.simp"));
  await playground.write("1 + 2");
  await page.getByLabel("Language").selectOption("exp");
  expect(await playground.text()).toBe("1 + 2");
  await page.getByLabel("Examples").selectOption("dice.c");
  await expect(page.getByLabel("Language")).toHaveValue("curly");
  await playground.editor.press("ControlOrMeta+z");
  expect(await playground.text()).toBe("1 + 2");
});

test("a text in another language is offered that language", async ({ playground, page }) => {
  await playground.open({ lang: "miniimp", view: "compile", code: "let x = 6 in x * 7" });
  await expect(playground.result).not.toContainText("--lang");
  await playground.press("Switch to MiniFun");
  await expect(page.getByLabel("Language")).toHaveValue("minifun");
  await expect(playground.result).toHaveText("42");
});

test("an empty editor is no error", async ({ playground }) => {
  await playground.open({ lang: "simp", code: "x :=" });
  await playground.write(" ");
  await expect(playground.result).toHaveText("Run follows the program as you write it.");
});

test("a file opens however it was saved, and saves under its name", async ({ playground, page }) => {
  const text = "// café\r\nx := 6 * 7\r\n";
  const open = (name: string, buffer: Buffer) =>
    page.locator("#file").setInputFiles({ name, mimeType: "text/plain", buffer });
  const buffers = [Buffer.from(`\uFEFF${text}`), Buffer.from(`\uFEFF${text}`, "utf16le"), Buffer.from(text, "latin1")];
  for (const [turn, buffer] of buffers.entries()) {
    // The same address would bring back the text of the last turn.
    await playground.open({ lang: "exp", code: String(turn) });
    await open("mine.simp", buffer);
    await expect(playground.result).toHaveText("{x ↦ 42}");
    expect(await playground.text()).toBe("// café\nx := 6 * 7\n");
  }
  await open("picture.png", Buffer.from([137, 80, 0, 0]));
  await expect(page.locator("#notice")).toContainText("it is not text");

  const [download] = await Promise.all([page.waitForEvent("download"), playground.press("Save")]);
  expect(download.suggestedFilename()).toBe("mine.simp");
  expect(readFileSync(await download.path(), "utf8")).toBe("// café\nx := 6 * 7\n");
});
