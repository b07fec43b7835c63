import { languages } from "mini:catalog";
import { viewNamed, views } from "../views/table";
import { settingsOf } from "./question";
import { declaredLanguage, emptyWork, languageNamed, textOf, type Work, withText } from "./work";

export interface Opened {
  readonly work: Work;
  /** What was wrong with the link. The rest of it is still used. */
  readonly damage: readonly string[];
  /** Whether the language is still to be told from the text. */
  readonly lacksLanguage: boolean;
}

/** Links are a stored format: docs/playground.md lists the names, which must keep their meaning. */
export function fragmentOf(work: Work): string {
  const entries: [string, string][] = [
    ["lang", work.language.id],
    ["view", work.view.id],
    ...settingsOf(work),
    ["code", textOf(work)],
  ];
  return `#${entries.map(([name, value]) => `${name}=${encode(value)}`).join("&")}`;
}

/** Also what Markdown and mail programs would take for the end of the link. */
function encode(text: string): string {
  const wellFormed = new TextDecoder("utf-8", { ignoreBOM: true }).decode(new TextEncoder().encode(text));
  return encodeURIComponent(wellFormed).replace(
    /[!'()*]|\.$/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function readFragment(fragment: string): Opened {
  const damage: string[] = [];
  const entries = new Map<string, string>();
  for (const entry of fragment.replace(/^#/, "").split("&")) {
    const [, name = "", value = ""] = /^([^=]*)=?(.*)$/s.exec(entry) ?? [];
    const { text, isWhole } = decode(value);
    if (!isWhole) damage.push(`${quote(name)} is cut off or wrongly encoded.`);
    entries.set(name, text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"));
  }
  const { lang, view: viewId, code, exercise = "", rules = "", ...settings } = Object.fromEntries(entries);
  const fallback = emptyWork();

  const language = lang === undefined ? undefined : languageNamed(lang.toLowerCase());
  if (lang !== undefined && !language) {
    damage.push(`There is no language ${quote(lang)}; there are ${languages.map(({ id }) => id).join(", ")}.`);
  }
  let view = viewNamed(viewId ?? (exercise ? "grade" : "run"));
  if (!view) {
    damage.push(`There is no view ${quote(viewId ?? "")}; there are ${views.map(({ id }) => id).join(", ")}.`);
  } else if (language && !view.appliesTo(language)) {
    damage.push(`The view ${quote(view.id)} does not apply to ${language.title}.`);
    view = undefined;
  }
  if (code === undefined && !exercise) damage.push("It has no `code`.");

  const work = {
    ...fallback,
    language: language ?? fallback.language,
    view: view ?? fallback.view,
    exercise,
    rules,
    settings,
  };
  const opened = withText(work, code ?? exercise);
  return { work: opened, damage, lacksLanguage: !language && !declaredLanguage(opened) };
}

/** Keeps what can be read of a damaged value. */
function decode(value: string): { text: string; isWhole: boolean } {
  try {
    return { text: decodeURIComponent(value), isWhole: true };
  } catch {
    const bytes = (run: string) => Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16));
    return { text: value.replace(/(%[0-9a-f]{2})+/gi, (run) => new TextDecoder().decode(bytes(run))), isWhole: false };
  }
}

function quote(text: string): string {
  return `\`${text.length > 30 ? `${text.slice(0, 30)}…` : text || " "}\``;
}
