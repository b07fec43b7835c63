import { type Example, examples, type Language, languages } from "mini:catalog";
import { run } from "../views/run";
import { viewNamed } from "../views/table";
import type { View } from "../views/view";

/** Everything that the user has entered or chosen. The page is a function of it. */
export interface Work {
  readonly language: Language;
  readonly view: View;
  readonly program: string;
  /** The student's `.deriv` text, which takes the program's place in the editor while the Exercise view shows. */
  readonly derivation: string;
  /** The `.deriv` text as it was handed out, or nothing. */
  readonly exercise: string;
  /** A `.rules` text that changes the course's rules for the exercise, or nothing. */
  readonly rules: string;
  /** By the names of the fields. An empty or missing one has its default. */
  readonly settings: Readonly<Record<string, string>>;
}

export function languageNamed(id: string): Language | undefined {
  return languages.find((language) => language.id === id);
}

export function textOf(work: Work): string {
  return work[work.view.edits];
}

export function isBlank(work: Work): boolean {
  return textOf(work).trim() === "";
}

/** The one that a derivation's `lang` line names. */
export function declaredLanguage(work: Work): Language | undefined {
  const language = languageNamed(/^\s*lang +(\w+)/m.exec(textOf(work))?.[1]?.toLowerCase() ?? "");
  return work.view.edits === "derivation" && language && work.view.appliesTo(language) ? language : undefined;
}

export function withText(work: Work, text: string): Work {
  const next = { ...work, [work.view.edits]: text };
  return { ...next, language: declaredLanguage(next) ?? work.language };
}

export function emptyWork(): Work {
  return { language: languages[0], view: run, program: "", derivation: "", exercise: "", rules: "", settings: {} };
}

export function withExample(work: Work, example: Example): Work {
  const language = languageNamed(example.lang) ?? work.language;
  const view = viewNamed(example.view) ?? work.view;
  return view.edits === "derivation"
    ? { ...work, language, view, derivation: example.code, exercise: example.code, rules: "" }
    : { ...work, language, view, program: example.code, settings: example.settings };
}

/** The example that the editor holds unchanged. */
export function exampleOf(work: Work): Example | undefined {
  return examples.find((example) => example.code === textOf(work));
}

function firstExample(language: Language, edits: View["edits"]): Example | undefined {
  return examples.find((example) => example.lang === language.id && viewNamed(example.view)?.edits === edits);
}

/** The example that suits the view best. Nothing, if the language has no such view. */
export function exampleIn(view: View, language: Language | undefined): Work | undefined {
  const suitable = examples.filter(
    (example) => example.lang === (language?.id ?? example.lang) && viewNamed(example.view)?.edits === view.edits,
  );
  const example = suitable.find((it) => it.view === view.id) ?? suitable[0];
  const work = example && { ...withExample(emptyWork(), example), view };
  return work && view.appliesTo(work.language) ? work : undefined;
}

/** The user's own text stays. An example makes way for one in the new language. */
export function withLanguage(work: Work, language: Language): Work {
  const view = work.view.appliesTo(language) ? work.view : run;
  const next = { ...work, language, view };
  const example = isBlank(next) || exampleOf(next) ? firstExample(language, view.edits) : undefined;
  return example ? { ...withExample(next, example), view } : next;
}

/** A view of the other kind of text starts from an example, unless the user has written something there. */
export function withView(work: Work, view: View): Work {
  const next = { ...work, view };
  const isUntouched = isBlank(next) || (exampleOf(next)?.lang ?? work.language.id) !== work.language.id;
  return view.edits !== work.view.edits && isUntouched
    ? withLanguage(next, work.language)
    : withText(next, textOf(next));
}
