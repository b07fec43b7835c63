import { ok } from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";

/** The tests run in `editors/vscode`. */
export function projectFile(path: string): string {
  return readFileSync(resolve("../..", path), "utf8");
}

/** A new home folder, and an environment in which `mini` is the command under test. */
export function newHome(): { home: string; env: NodeJS.ProcessEnv } {
  ok(process.env.MINI, "MINI must name the command under test");
  const home = mkdtempSync(join(tmpdir(), "mini-editor-"));
  mkdirSync(join(home, "bin"));
  symlinkSync(resolve(process.env.MINI), join(home, "bin/mini"));
  const inherited = Object.entries(process.env).filter(([name]) => !/^(XDG|VSCODE|NVIM)_/.test(name));
  const PATH = join(home, "bin") + delimiter + process.env.PATH;
  return { home, env: { ...Object.fromEntries(inherited), HOME: home, PATH } };
}
