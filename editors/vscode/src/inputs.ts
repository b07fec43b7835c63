import * as vscode from "vscode";
import type { Server } from "./server";

export interface Inputs {
  input?: string;
  /** Arguments such as `--set`, `x=3`. */
  settings: string[];
}

/** Asks for what a program needs, and offers the last answers again. */
export class InputPrompt {
  private readonly answers = new Map<string, string>();

  constructor(private readonly server: Server) {}

  /** Undefined if the user cancels. With `reuse`, a question that has been answered is not asked again. */
  async ask(document: vscode.TextDocument, reuse = false): Promise<Inputs | undefined> {
    const needs = await this.server.needs(document);
    const inputs: Inputs = { settings: [] };
    if (needs.input) {
      inputs.input = await this.value(document, "The program's input", /^-?\d+$/, reuse);
      if (inputs.input === undefined) return undefined;
    }
    for (const name of needs.variables) {
      const value = await this.value(document, `The first value of ${name}`, /^(-?\d+|true|false|)$/, reuse);
      if (value === undefined) return undefined;
      if (value !== "") inputs.settings.push("--set", `${name}=${value}`);
    }
    return inputs;
  }

  private async value(document: vscode.TextDocument, prompt: string, form: RegExp, reuse: boolean) {
    const key = `${document.uri} ${prompt}`;
    const last = this.answers.get(key);
    if (reuse && last !== undefined) return last;
    const answer = await vscode.window.showInputBox({
      prompt,
      value: last,
      ignoreFocusOut: true,
      validateInput: (text) => (form.test(text.trim()) ? undefined : "Write an integer, such as 10"),
    });
    if (answer !== undefined) this.answers.set(key, answer.trim());
    return answer?.trim();
  }
}
