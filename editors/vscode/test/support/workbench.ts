import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { type Browser, chromium, type FrameLocator, type Locator, type Page } from "playwright-core";
import { version } from "../../package.json";
import { newHome } from "./tools";

/** Only a test that fails waits this long. */
const patience = 180_000;

const quiet = {
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.hover.delay": patience,
  "workbench.startupEditor": "none",
};

/** VS Code in a browser, with the packed extension installed and a folder of files open. */
export class Workbench {
  private constructor(
    readonly page: Page,
    private readonly browser: Browser,
    private readonly server: ChildProcess,
    private readonly home: string,
  ) {}

  static async start(files: Record<string, string>): Promise<Workbench> {
    const { home, env } = newHome();
    const folder = join(home, "course");
    mkdirSync(folder);
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    mkdirSync(join(home, "data/User"), { recursive: true });
    writeFileSync(join(home, "data/User/settings.json"), JSON.stringify(quiet));
    // VS Code takes the PATH of a login shell.
    writeFileSync(join(home, ".profile"), `PATH='${env.PATH}'`);

    // An empty gallery keeps the editor off the network.
    const options = { env: { ...env, SHELL: "/bin/sh", EXTENSIONS_GALLERY: "{}" } };
    const data = ["--user-data-dir", join(home, "data")];
    execFileSync("code-server", [...data, "--install-extension", `target/mini-${version}.vsix`], options);
    const browser = await chromium.launch({
      executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
    });
    const flags = ["--disable-telemetry", "--disable-update-check", "--disable-workspace-trust", "--disable-proxy"];
    const server = spawn("code-server", [...data, ...flags, "--auth", "none", "--bind-addr", "127.0.0.1:0", folder], {
      ...options,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(patience);
    const workbench = new Workbench(page, browser, server, home);
    try {
      await page.goto(await addressIn(server.stdout));
      await page.locator(".explorer-item").first().waitFor();
      return workbench;
    } catch (error) {
      await workbench.stop();
      throw error;
    }
  }

  /** The whole process group, since the server has helpers. */
  async stop(): Promise<void> {
    await this.browser.close();
    if (this.server.pid && this.server.exitCode === null && this.server.signalCode === null) {
      process.kill(-this.server.pid, "SIGKILL");
      await once(this.server, "exit");
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Changes the settings of the machine that the extension runs on. */
  configure(settings: Record<string, string>): void {
    writeFileSync(join(this.home, "data/Machine/settings.json"), JSON.stringify(settings));
  }

  /** The text of the file's editor, which has the focus. */
  async open(name: string): Promise<Locator> {
    await this.pick("Control+P", name);
    const editor = this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`);
    await editor.waitFor();
    return this.page.locator(`.monaco-editor[data-uri$="/${name}"]`).first();
  }

  /** Waits until it is done, or closing the file would ask whether to save it. */
  async save(): Promise<void> {
    const unsaved = this.page.locator(".tab.dirty");
    await unsaved.waitFor();
    await this.page.keyboard.press("Control+S");
    await unsaved.waitFor({ state: "detached" });
  }

  async closeAll(): Promise<void> {
    await this.run("View: Close All Editor Groups");
    await this.page.locator(".tabs-container .tab").first().waitFor({ state: "detached" });
  }

  run(command: string): Promise<void> {
    return this.pick("F1", command);
  }

  private async pick(key: string, label: string): Promise<void> {
    await this.page.keyboard.press(key);
    await this.choose(label);
  }

  /** In the list that is open. */
  async choose(label: string): Promise<void> {
    await this.page.locator(".quick-input-box input:focus").waitFor();
    await this.page.keyboard.insertText(label);
    await this.page.locator(".quick-input-list .label-name").getByText(label, { exact: true }).first().click();
  }

  async answer(question: string, text: string): Promise<void> {
    await this.shows(".quick-input-message", question);
    await this.page.locator(".quick-input-box input").fill(text);
    await this.page.keyboard.press("Enter");
  }

  /** Waits until it does. */
  shows(selector: string, text: string | RegExp): Promise<void> {
    return this.page.locator(selector).filter({ hasText: text, visible: true }).first().waitFor();
  }

  /** The page beside the source. */
  get view(): FrameLocator {
    return this.page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  }
}

async function addressIn(log: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(log)) {
    const address = line.match(/listening on (http:\S+)/)?.[1];
    if (address) {
      log.resume();
      return address;
    }
  }
  throw new Error("code-server ended before it listened");
}
