import type { Question } from "../engine/protocol";
import { fieldsOf } from "../views/fields";
import { textOf, type Work } from "./work";

/** The settings that show in the current view and differ from their defaults. */
export function settingsOf(work: Work): [string, string][] {
  const settings = fieldsOf(work.view, work.language).map(({ name }): [string, string] => [
    name,
    work.settings[name] ?? "",
  ]);
  if (work.view.edits === "derivation") settings.push(["exercise", work.exercise], ["rules", work.rules]);
  return settings.filter(([, value]) => value !== "");
}

export function questionOf(work: Work, ask: string, more: Record<string, string> = {}): Question {
  return { ...Object.fromEntries(settingsOf(work)), ...more, ask, lang: work.language.id, code: textOf(work) };
}
