import { readFileSync } from "node:fs";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { executablePath, link } from "../../../build/chromium.js";

export { expect };

export function example(name: string): string {
  return readFileSync(new URL(`../../../../examples/${name}`, import.meta.url), "utf8");
}

/** The page as a user meets it. */
export class Playground {
  readonly page: Page;
  readonly result: Locator;
  readonly editor: Locator;

  constructor(page: Page) {
    this.page = page;
    this.result = page.locator("#result");
    this.editor = page.locator(".cm-content");
  }

  async open(entries: Record<string, string> = {}): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(link(entries));
    await this.answered();
  }

  async answered(): Promise<void> {
    await expect(this.result).toHaveAttribute("aria-busy", "false");
  }

  async write(text: string): Promise<void> {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async text(): Promise<string> {
    return (await this.editor.locator(".cm-line").allTextContents()).join("\n");
  }

  async lit(): Promise<string> {
    return (await this.editor.locator(".lit").allTextContents()).join("");
  }

  async choose(tab: string): Promise<void> {
    await this.page.getByRole("tab", { name: tab }).click();
    await this.answered();
  }

  press(button: string | RegExp): Promise<void> {
    return this.page.getByRole("button", { name: button }).click();
  }

  /** What pressing the button puts on the clipboard. */
  async copied(button: string | RegExp): Promise<string> {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate(() => navigator.clipboard.writeText("nothing yet"));
    await this.press(button);
    const read = () => this.page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(read).not.toBe("nothing yet");
    return read();
  }
}

/** Every test also fails on an uncaught error, on a dialog, and on a request that leaves the site. */
export const test = base.extend<{ playground: Playground }>({
  browserName: [
    async ({ browserName }, use) => {
      base.skip(executablePath === undefined && !process.env.CI, "Chromium is not installed");
      await use(browserName);
    },
    { scope: "worker" },
  ],
  playground: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    page.on("dialog", (dialog) => faults.push(`a dialog: ${dialog.message()}`) && dialog.dismiss());
    page.on("request", (request) => {
      if (!/^(file:|blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
    });
    await use(new Playground(page));
    expect(faults).toEqual([]);
  },
});
