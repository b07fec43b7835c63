import { type Language, languages } from "mini:catalog";
import { viewNamed, views } from "../views/table";
import { settingsOf } from "./question";
import { declaredLanguage, emptyWork, exampleIn, languageNamed, textOf, type Work, withText } from "./work";

export interface Opened {
  readonly work: Work;
  /** What was wrong with the link. The rest of it is still used. */
  readonly damage: readonly string[];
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

/** `detect` tells the language of a text, for a link that names none. */
export async function readFragment(
  fragment: string,
  detect: (text: string) => Promise<Language | undefined>,
): Promise<Opened> {
  const damage: string[] = [];
  const entries = new Map<string, string>();
  // A link that is copied out of a page's source has its ampersands escaped.
  for (const entry of fragment.replace(/^#/, "").split(/&(?:amp;)?/)) {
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
  const view = viewNamed(viewId ?? (exercise ? "grade" : "run"));
  if (!view) {
    damage.push(`There is no view ${quote(viewId ?? "")}; there are ${views.map(({ id }) => id).join(", ")}.`);
  }
  const isInvitation = [...entries.keys()].every((name) => name === "lang" || name === "view");
  const example = isInvitation && damage.length === 0 && view && exampleIn(view, language);
  if (example) return { work: example, damage };

  const stranger = Object.keys(settings).find((name) => name !== "" && !isSetting(name));
  if (code === undefined && !exercise) damage.push("It has no `code`.");
  else if (stranger) damage.push(`There is no setting ${quote(stranger)}. An \`&\` in a value is written \`%26\`.`);

  const work = {
    ...fallback,
    language: language ?? fallback.language,
    view: view ?? fallback.view,
    exercise,
    rules,
    settings,
  };
  let opened = withText(work, code ?? exercise);
  const text = textOf(opened);
  if (!language && !declaredLanguage(opened)) opened = { ...opened, language: (await detect(text)) ?? work.language };
  if (opened.view.appliesTo(opened.language)) return { work: opened, damage };

  damage.push(`The view ${quote(opened.view.id)} does not apply to ${opened.language.title}.`);
  return { work: withText({ ...opened, view: fallback.view }, text), damage };
}

function isSetting(name: string): boolean {
  return views.some(({ fields }) => fields.some((field) => field.name === name));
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
