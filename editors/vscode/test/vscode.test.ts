import { equal, match, notEqual } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, afterEach, before, beforeEach, describe, it } from "node:test";
import { version } from "../package.json";
import { projectFile } from "./support/tools";
import { Workbench } from "./support/workbench";

const files = {
  "twice.minifun": "let twice f x = f (f x) in\ntwice (fun y => y + 1) 5\n",
  "slip.minifun": "let total = 1 in\ntotl + 1\n",
  "sum.miniimp": projectFile("examples/sum.miniimp"),
  "square.minifun": "let x = 3 in\nx * x\n",
  "homework.deriv": "lang microcaml\n.; 3 => 4\n",
  "double.simp": "y := x + x\n",
  "plain.c": "x = 1 + true;\n",
  "plain.ml": "let x = 1 in y\n",
};

describe("the extension in VS Code", () => {
  let code: Workbench;
  const press = (key: string) => code.page.keyboard.press(key);
  const language = (name: string) => code.shows('[id="status.editor.mode"]', new RegExp(`^\\s*${name}\\s*$`));

  before(async () => {
    code = await Workbench.start(files);
  });
  after(() => code?.stop());
  beforeEach(() => code.closeAll());
  afterEach((test) => code.page.screenshot({ path: `target/screens/${test.name}.png` }));

  it("marks an error, and mends it with a quick fix", async () => {
    const editor = await code.open("slip.minifun");
    await editor.locator(".squiggly-error").waitFor();
    await press("F8");
    await code.shows(".marker-widget", "`totl` is not defined here");
    await press("Escape");
    await editor.locator(".lightBulbWidget").waitFor();
    await press("Control+.");
    await code.shows(".action-widget", "did you mean");
    await press("Enter");
    await code.shows(".view-line", /total\s\+\s1/);
    await editor.locator(".squiggly-error").waitFor({ state: "detached" });
    await code.save();
  });

  it("marks a wrong line of a derivation", async () => {
    const editor = await code.open("homework.deriv");
    await language("Derivation");
    await editor.locator(".squiggly-error").waitFor();
  });

  it("colours a program, and shows a type on hover", async () => {
    const editor = await code.open("twice.minifun");
    await language("MiniFun");
    const colour = (word: string) =>
      editor.locator(".view-line span span").getByText(word, { exact: true }).first().getAttribute("class");
    equal(await colour("let"), await colour("fun"));
    notEqual(await colour("let"), await colour("5"));
    for (let column = 0; column < 5; column++) await press("ArrowRight");
    await code.run("Show or Focus Hover");
    await code.shows(".monaco-hover", /twice\s:\s\('a\s->\s'a\)\s->\s'a\s->\s'a/);
    await press("Escape");
  });

  it("shows the derivation beside the source", async () => {
    await code.open("square.minifun");
    await code.run("mini: Show Derivation");
    await code.shows(".tab", "Derivation: square.minifun");
    await code.view.locator(".mini-view").filter({ hasText: /→\s*9/ }).waitFor();
    equal(await code.page.locator(".editor-group-container").count(), 2);
  });

  it("shows the trace from the values that it asks for, and follows a save", async () => {
    await code.open("double.simp");
    await code.run("mini: Show Trace");
    await code.answer("The first value of x", "21");
    await code.view
      .locator(".mini-view")
      .filter({ hasText: /x\s↦\s21/ })
      .waitFor();
    await press("End");
    await code.page.keyboard.type(" + 100");
    await code.save();
    await code.view
      .locator(".mini-view")
      .filter({ hasText: /x\s\+\s100/ })
      .waitFor();
  });

  it("debugs on F5 with no launch file", async () => {
    await code.open("sum.miniimp");
    for (let line = 1; line < 5; line++) await press("ArrowDown");
    await press("F9");
    await press("F5");
    await code.answer("The program's input", "10");
    await code.shows(".debug-variables .expression", /^n\s*=\s*10$/);
    await code.run("Remove All Breakpoints");
    await press("F5");
    await code.shows(".repl .value", /^55\s*$/);
  });

  it("leaves C and OCaml alone until the user picks a language", async () => {
    await code.open("plain.ml");
    await language("Plain Text");
    const editor = await code.open("plain.c");
    await language("C");
    await code.run("Change Language Mode");
    await code.choose("Curly");
    await editor.locator(".squiggly-error").waitFor();
  });

  it("says how to get mini if it is not found", async () => {
    code.configure({ "mini.path": "no-such-mini" });
    await code.shows(".notification-list-item", /"no-such-mini" was not found\. Unpack a mini archive/);
    await code.page.getByRole("button", { name: "How to Get It" }).click();
    await code.view.getByRole("heading", { name: "Getting mini" }).waitFor();
  });
});

it("packs the notices of its libraries", () => {
  const notices = execFileSync("unzip", ["-p", `target/mini-${version}.vsix`, "*/NOTICES.txt"], { encoding: "utf8" });
  match(notices, /^vscode-languageclient \S+\n\n.*Copyright/ms);
});

it("has the version of mini", () => {
  equal(projectFile("pom.xml").match(/<version>(.*?)</)?.[1], version);
});
