import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const folders = (process.env.PATH ?? "").split(delimiter);

/** The installed Chromium, so that no browser is downloaded. `CHROMIUM` may name another. */
export const executablePath =
  process.env.CHROMIUM ??
  ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((file) => existsSync(file));

export const launchOptions = { executablePath, args: ["--disable-gpu", "--disable-quic"] };

export const site = new URL("../target/site/", import.meta.url);

/**
 * @param {Record<string, string>} entries
 * @param {URL | string} folder
 */
export function link(entries, folder = site) {
  const fragment = Object.entries(entries).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  return `${new URL("index.html", folder)}${fragment.length > 0 ? "#" : ""}${fragment.join("&")}`;
}
