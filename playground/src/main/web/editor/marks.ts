import { RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, GutterMarker, gutter } from "@codemirror/view";
import { element } from "../dom";
import type { Span } from "../engine/protocol";

/** The grader's verdict on a line, counted from 1. */
export interface LineMark {
  readonly line: number;
  readonly status: "right" | "wrong" | "open";
}

export const light = StateEffect.define<Span>();
export const markLines = StateEffect.define<readonly LineMark[]>();

const lit = Decoration.mark({ class: "lit" });

/** The part of the source that a view points at. */
export const litSpan = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(current, transaction) {
    const span = transaction.effects.findLast((effect) => effect.is(light))?.value as Span | undefined;
    if (!span) return transaction.docChanged ? Decoration.none : current;
    const end = Math.min(span.end, transaction.newDoc.length);
    return span.start < end ? Decoration.set(lit.range(span.start, end)) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const SIGNS = { right: "✓", wrong: "✗", open: "?" } as const;

class Verdict extends GutterMarker {
  readonly #status: LineMark["status"];

  constructor(status: LineMark["status"]) {
    super();
    this.#status = status;
  }

  override eq(other: Verdict): boolean {
    return this.#status === other.#status;
  }

  override toDOM(): Node {
    return element("span", { class: `line-mark ${this.#status}`, title: this.#status }, SIGNS[this.#status]);
  }
}

export const lineMarks = StateField.define<RangeSet<Verdict>>({
  create: () => RangeSet.empty,
  update(current, { effects, changes, newDoc }) {
    for (const effect of effects) {
      if (!effect.is(markLines)) continue;
      const marks = effect.value.filter(({ line }) => line >= 1 && line <= newDoc.lines);
      return RangeSet.of(
        marks.map(({ line, status }) => new Verdict(status).range(newDoc.line(line).from)),
        true,
      );
    }
    return current.map(changes);
  },
  provide: (field) => gutter({ class: "line-marks", markers: (view) => view.state.field(field) }),
});
