/** What the page asks and what the core answers. `mini.playground.answer` is the other side. */

/** A part of the core, compiled to a script of its own so that it loads only when a view needs it. */
export type Bundle = "core" | "exercises" | "compiler" | "proofs" | "prover";

/** `ask` names the operation. The other entries are spelled as in a link. */
export type Question = Readonly<Record<string, string>> & { readonly ask: string };

/** In UTF-16 units, as both Java and CodeMirror count. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Place extends Span {
  readonly line: number;
  readonly column: number;
}

export interface Problem {
  readonly severity: "error" | "warning" | "limit";
  readonly message: string;
  readonly place?: Place;
  readonly hint?: string;
  /** The calls that led there, or how to repeat the run. */
  readonly details?: readonly string[];
  readonly notes?: readonly { readonly place: Place; readonly message: string }[];
  readonly fix?: Span & { readonly replacement: string };
}

/** A stuck derivation has both a value and a problem. */
export interface Answer<Value> {
  readonly value?: Value;
  readonly problems: readonly Problem[];
  /** Only this other bundle can answer. */
  readonly referral?: Bundle;
}

/** A worker replies twice: with nothing as it starts on a question, and then with the JSON of the answer. */
export interface Reply {
  readonly json?: string;
}
