import { deepEqual, ok } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { it } from "node:test";
import { newHome, projectFile } from "./support/tools";

it("works in Neovim as the manual sets it up", (test) => {
  const { home, env } = newHome();
  test.after(() => rmSync(home, { recursive: true }));
  const setUp = projectFile("docs/editors.md").match(/```lua\n(.*?)```/s)?.[1];
  ok(setUp);
  writeFileSync(join(home, "init.lua"), setUp);
  writeFileSync(join(home, "slip.minifun"), "let   total=1 in\n/* 😀 */ totl+total\n");
  writeFileSync(join(home, "plain.c"), "x = 1 + true;\n");

  const script = resolve("test/support/neovim.lua");
  execFileSync("nvim", ["--headless", "-u", "init.lua", "-l", script], { cwd: home, env, stdio: "pipe" });

  deepEqual(JSON.parse(readFileSync(join(home, "seen.json"), "utf8")), {
    marked: "totl",
    hover: "```minifun\ntotal : int\n```",
    edited: ["let sum = 1 in", "/* 😀 */ sum + sum"],
    clientsOfC: 0,
    markedInCurly: "true",
  });
});
