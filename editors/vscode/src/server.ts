import * as vscode from "vscode";
import { LanguageClient, RequestType, type TextDocumentIdentifier } from "vscode-languageclient/node";
import { findMini, start } from "./executable";

export const languages = ["miniimp", "simp", "curly", "minifun", "microcaml", "exp", "lambda", "deriv"];

/** What a run of a program must be given. */
export interface Needs {
  input: boolean;
  variables: string[];
}

const needsRequest = new RequestType<TextDocumentIdentifier, Needs, void>("mini/needs");

/** The connection to `mini lsp`. */
export class Server {
  private client: Promise<LanguageClient | undefined> = connect();

  restart(): void {
    this.client = this.stop().then(connect);
  }

  async stop(): Promise<void> {
    const client = await this.client;
    if (client?.isRunning()) await client.dispose();
  }

  async needs(document: vscode.TextDocument): Promise<Needs> {
    const client = await this.client;
    return client?.isRunning()
      ? client.sendRequest(needsRequest, { uri: client.code2ProtocolConverter.asUri(document.uri) })
      : { input: false, variables: [] };
  }
}

async function connect(): Promise<LanguageClient | undefined> {
  const mini = findMini();
  if (!mini) return undefined;
  const client = new LanguageClient("mini", "mini", async () => start(mini, ["lsp"]), {
    documentSelector: languages.map((language) => ({ language })),
  });
  try {
    await client.start();
  } catch {
    void vscode.window.showErrorMessage(`"${mini} lsp" did not start. The output channel "mini" has its reason.`);
  }
  return client;
}
