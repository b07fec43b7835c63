import { existsSync, readdirSync, readFileSync } from "node:fs";
import { ask } from "./bundle.js";

const folder = "../examples";

/** @typedef {{ title: string, view?: string, settings?: Record<string, string> }} Listing */

/**
 * The languages as the core knows them, and the project's examples.
 * @param {string} core
 */
export async function catalog(core) {
  /** @type {import("mini:catalog").Language[]} */
  const languages = JSON.parse(await ask(core, { ask: "languages" })).value;
  /** @type {Record<string, Listing>} */
  const listings = JSON.parse(readFileSync("src/main/web/examples.json", "utf8"));

  const programs = Object.entries(listings).map(([file, { title, view = "run", settings = {} }]) => {
    const lang = languages.find(({ extensions }) => extensions.some((it) => file.endsWith(`.${it}`)))?.id;
    return { file, title, lang, view, settings, code: read(file) };
  });
  const exercises = (existsSync(`${folder}/exercises`) ? readdirSync(`${folder}/exercises`) : [])
    .filter((name) => name.endsWith(".deriv"))
    .sort()
    .map((name) => {
      const file = `exercises/${name}`;
      const code = read(file);
      const title = /^\/\/ *(.+)/.exec(code)?.[1] ?? name;
      return { file, title, lang: /^lang (\w+)/m.exec(code)?.[1], view: "grade", settings: {}, code };
    });
  return { languages, examples: [...programs, ...exercises] };
}

/** @param {string} file */
function read(file) {
  return readFileSync(`${folder}/${file}`, "utf8").replaceAll("\r\n", "\n");
}
