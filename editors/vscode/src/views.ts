import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { basename } from "node:path";
import { text } from "node:stream/consumers";
import * as vscode from "vscode";
import { findMini, kill, start } from "./executable";
import type { InputPrompt } from "./inputs";

type Kind = "derive" | "trace";

const titles: Record<Kind, string> = { derive: "Derivation", trace: "Trace" };

/** The pages are whole in themselves, so they may load nothing. */
const policy =
  '<meta http-equiv="Content-Security-Policy" content="' +
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:\">";

/** The tab names the file, which the page knows only as standard input. VS Code would grey and box each `code`. */
const style = "<style>h1 { display: none } code { color: inherit; background: none; padding: 0 }</style>";

/** The commands that show the page of `mini derive` or `mini trace` beside the source. */
export function registerViews(prompt: InputPrompt): vscode.Disposable {
  const views = new Map<string, View>();

  async function show(kind: Kind): Promise<void> {
    const document = vscode.window.activeTextEditor?.document;
    if (!document || !findMini() || !(await prompt.ask(document))) return;
    const key = `${kind} ${document.uri}`;
    const view = views.get(key) ?? new View(kind, document, prompt, () => views.delete(key));
    views.set(key, view);
    await view.reveal(document);
  }

  return vscode.Disposable.from(
    vscode.commands.registerCommand("mini.showDerivation", () => show("derive")),
    vscode.commands.registerCommand("mini.showTrace", () => show("trace")),
    vscode.workspace.onDidSaveTextDocument((document) => {
      for (const kind of Object.keys(titles)) void views.get(`${kind} ${document.uri}`)?.update(document);
    }),
  );
}

class View {
  private readonly panel: vscode.WebviewPanel;
  private running: ChildProcess | undefined;

  constructor(
    private readonly kind: Kind,
    document: vscode.TextDocument,
    private readonly prompt: InputPrompt,
    onClose: () => void,
  ) {
    this.panel = vscode.window.createWebviewPanel(
      `mini.${kind}`,
      `${titles[kind]}: ${basename(document.fileName)}`,
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, localResourceRoots: [], retainContextWhenHidden: true },
    );
    this.panel.onDidDispose(() => {
      this.stop();
      onClose();
    });
  }

  reveal(document: vscode.TextDocument): Promise<void> {
    this.panel.reveal(undefined, true);
    return this.update(document);
  }

  async update(document: vscode.TextDocument): Promise<void> {
    const mini = findMini();
    const inputs = mini && (await this.prompt.ask(document, true));
    if (!mini || !inputs) return;
    this.stop();
    const options = ["--format", "html", "--lang", document.languageId, ...inputs.settings];
    const child = start(mini, [this.kind, ...options, "-", ...(inputs.input ? [inputs.input] : [])]);
    this.running = child;
    // A command that ends without reading its input says why on standard error.
    child.stdin.on("error", () => {}).end(document.getText());
    const [page, errors] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
    if (this.running === child) this.panel.webview.html = embedded(page || messagePage(errors, document));
  }

  private stop(): void {
    if (this.running) kill(this.running);
    this.running = undefined;
  }
}

function embedded(page: string): string {
  return page.replace(/<!doctype html>/i, (doctype) => doctype + policy + style);
}

function messagePage(errors: string, document: vscode.TextDocument): string {
  const message = errors.replaceAll("<stdin>", () => basename(document.fileName));
  return `<!doctype html><pre>${message.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</pre>`;
}
