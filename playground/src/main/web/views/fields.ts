import type { Language } from "mini:catalog";
import type { View } from "./view";

/** A setting that the user can change. Its name is the same in a link, in a question and on the command line. */
export type Field = {
  readonly name: string;
  readonly label: string;
  /** What a program starts from stands below the editor, and a view's own options stand above the view. */
  readonly startsProgram?: true;
  appliesTo?(language: Language): boolean;
} & (
  | { readonly kind: "text"; readonly placeholder: string; readonly width: number }
  /** The first choice is the default, and has the empty value. */
  | { readonly kind: "choice"; readonly choices: readonly (readonly [value: string, label: string])[] }
  | { readonly kind: "switch" }
);

export function fieldsOf(view: View, language: Language): Field[] {
  return view.fields.filter((field) => field.appliesTo?.(language) ?? true);
}

export const isCurly = (language: Language) => language.id === "curly";
export const isFunctional = (language: Language) => !language.imperative;

export const input: Field = {
  name: "input",
  label: "Input",
  kind: "text",
  placeholder: "an integer",
  width: 11,
  startsProgram: true,
  appliesTo: (language) => language.id !== "simp" && !isCurly(language),
};

export const startingState: Field = {
  name: "set",
  label: "Start with",
  kind: "text",
  placeholder: "x=3, y=4",
  width: 18,
  startsProgram: true,
};

export const assumptions: Field = {
  name: "assume",
  label: "Assume",
  kind: "text",
  placeholder: "f:int -> int, b:bool",
  width: 22,
  startsProgram: true,
};

export const binding: readonly Field[] = [
  {
    name: "semantics",
    label: "Semantics",
    kind: "choice",
    choices: [
      ["", "the course’s"],
      ["environment", "environment"],
      ["substitution", "substitution"],
    ],
    appliesTo: isFunctional,
  },
  {
    name: "scope",
    label: "Scope",
    kind: "choice",
    choices: [
      ["", "static"],
      ["dynamic", "dynamic"],
    ],
    appliesTo: isFunctional,
  },
];

export const curlyModes: readonly Field[] = [
  {
    name: "int",
    label: "Integers",
    kind: "choice",
    choices: [
      ["", "unbounded"],
      ["wrap32", "wrap32"],
      ["trap32", "trap32"],
    ],
    appliesTo: isCurly,
  },
  {
    name: "uninitialized",
    label: "Unset",
    kind: "choice",
    choices: [
      ["", "error"],
      ["propagate", "propagate"],
    ],
    appliesTo: isCurly,
  },
];
