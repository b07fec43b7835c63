import * as vscode from "vscode";
import { findMini } from "./executable";
import type { InputPrompt } from "./inputs";
import { languages } from "./server";

/** Connects VS Code's debugger to `mini debug`. */
export function registerDebugging(prompt: InputPrompt): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider("mini", {
      resolveDebugConfiguration(_folder, configuration) {
        if (!findMini()) return undefined;
        return configuration.program ? configuration : forOpenFile(prompt, configuration);
      },
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory("mini", {
      createDebugAdapterDescriptor() {
        const mini = findMini();
        return mini ? new vscode.DebugAdapterExecutable(mini, ["debug"]) : undefined;
      },
    }),
  );
}

/** Without a launch file, VS Code hands over an empty configuration. */
async function forOpenFile(
  prompt: InputPrompt,
  given: vscode.DebugConfiguration,
): Promise<vscode.DebugConfiguration | undefined> {
  const document = vscode.window.activeTextEditor?.document;
  if (!document || document.isUntitled || !languages.includes(document.languageId)) {
    void vscode.window.showErrorMessage("To debug, open a program and save it to a file.");
    return undefined;
  }
  const inputs = await prompt.ask(document);
  return (
    inputs && {
      internalConsoleOptions: "openOnSessionStart",
      ...given,
      type: "mini",
      request: "launch",
      name: "Debug this file",
      program: document.fileName,
      lang: document.languageId,
      input: inputs.input,
      args: inputs.settings,
    }
  );
}
