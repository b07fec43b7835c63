import { type ChildProcess, type ChildProcessWithoutNullStreams, execFile, spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import * as vscode from "vscode";

const isWindows = process.platform === "win32";

/** The path of `mini`. If there is none, this tells the user how to get it. */
export function findMini(): string | undefined {
  const setting = vscode.workspace.getConfiguration("mini").get<string>("path") || "mini";
  const name = setting.replace(/^~(?=[\\/])/, homedir());
  // Relative entries of the PATH are left out: they would run a file of whatever folder is open.
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  const found = (isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name)))
    .flatMap((path) => (isWindows ? [`${path}.exe`, `${path}.cmd`, path] : [path]))
    .find(isExecutable);
  if (!found) void explainMissing(setting);
  return found;
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

async function explainMissing(setting: string): Promise<void> {
  const choice = await vscode.window.showErrorMessage(
    `The command "${setting}" was not found. Unpack a mini archive or build the source, ` +
      "then put its folder on the PATH or its full path in the setting mini.path.",
    "How to Get It",
    "Set the Path",
  );
  if (choice === "How to Get It") await vscode.commands.executeCommand("extension.open", "mini.mini");
  if (choice === "Set the Path") await vscode.commands.executeCommand("workbench.action.openSettings", "mini.path");
}

/** Windows starts a batch file only through its shell, which needs each word quoted. */
export function start(mini: string, words: string[]): ChildProcessWithoutNullStreams {
  return isWindows && mini.toLowerCase().endsWith(".cmd")
    ? spawn([mini, ...words].map((word) => `"${word}"`).join(" "), { shell: true, windowsHide: true })
    : spawn(mini, words, { windowsHide: true });
}

/** On Windows the child may be a shell, whose own child would outlive it. */
export function kill(child: ChildProcess): void {
  if (isWindows && child.exitCode === null) execFile("taskkill", ["/pid", `${child.pid}`, "/t", "/f"], () => {});
  else child.kill();
}
