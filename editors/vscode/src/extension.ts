import * as vscode from "vscode";
import { registerDebugging } from "./debugging";
import { InputPrompt } from "./inputs";
import { Server } from "./server";
import { registerViews } from "./views";

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  server = new Server();
  const prompt = new InputPrompt(server);
  context.subscriptions.push(
    registerDebugging(prompt),
    registerViews(prompt),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("mini.path")) server?.restart();
    }),
  );
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
