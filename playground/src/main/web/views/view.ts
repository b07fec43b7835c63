import type { Language } from "mini:catalog";
import type { Child } from "../dom";
import type { LineMark } from "../editor/marks";
import type { Answer, Bundle, Problem, Span } from "../engine/protocol";
import type { Work } from "../work/work";
import type { Field } from "./fields";

/** What a view may ask of the page around it. */
export interface Page {
  readonly work: Work;
  /** Lights a part of the source. An empty one turns the light off. */
  highlight(start: number, end: number): void;
  /** Where it is in the text. */
  cursor(): number;
  /** Puts the cursor there. */
  reveal(span: Span): void;
  /** Changes the text, as an edit that can be undone. */
  replace(span: Span, text: string): void;
  markLines(marks: readonly LineMark[]): void;
  change(work: Work): void;
  /** Goes to the Exercise view, with this `.deriv` text as the exercise. */
  startExercise(text: string): void;
  /** Another operation on the same text and settings, by default of the view's own bundle. */
  ask<Value>(operation: string, settings?: Record<string, string>, bundle?: Bundle): Promise<Answer<Value> | undefined>;
}

export interface Shown {
  /** The cursor has moved to this offset of the source. */
  select?(offset: number): void;
}

export interface Tool {
  readonly label: string;
  readonly title: string;
  readonly icon: string;
  readonly appliesTo?: (work: Work) => boolean;
  use(page: Page): void;
}

interface Description {
  /** Its name in a link, and the operation that answers it. */
  readonly id: string;
  /** Views with the same tab share it, and are told apart by their labels. */
  readonly tab: string;
  readonly label?: string;
  readonly bundle: Bundle;
  readonly edits: "program" | "derivation";
  /** Whether `check` applies. In a triple, a variable that is never set is no mistake. */
  readonly isChecked: boolean;
  readonly fields: readonly Field[];
  readonly tools: readonly Tool[];
  appliesTo(language: Language): boolean;
}

export interface View extends Description {
  /** What an answer finds wrong with the text, to be underlined. */
  faults(value: unknown): readonly Problem[];
  show(root: HTMLElement, value: unknown, page: Page): Shown | undefined;
}

type Defaults = "bundle" | "edits" | "isChecked" | "fields" | "tools";

/** The one place where an answer's JSON is taken to have the shape that the view declares. */
export function defineView<Value>(
  view: Omit<Description, Defaults> &
    Partial<Pick<Description, Defaults>> & {
      faults?(value: Value): readonly Problem[];
      show(root: HTMLElement, value: Value, page: Page): Shown | undefined;
    },
): View {
  return {
    bundle: "core",
    edits: "program",
    isChecked: true,
    fields: [],
    tools: [],
    ...view,
    faults: (value) => view.faults?.(value as Value) ?? [],
    show: (root, value, page) => view.show(root, value as Value, page),
  };
}

/** For a view that does not follow the cursor. */
export function fill(root: HTMLElement, ...children: Child[]): undefined {
  for (const child of children) if (child) root.append(child);
  return undefined;
}
