import type { Language } from "mini:catalog";
import { defaultKeymap, history, historyKeymap, indentLess, indentMore, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Annotation, Compartment, EditorState } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  hoverTooltip,
  keymap,
  lineNumbers,
  placeholder,
  showTooltip,
  type Tooltip,
} from "@codemirror/view";
import { element, prose } from "../dom";
import type { Problem, Span } from "../engine/protocol";
import type { View } from "../views/view";
import { highlighting } from "./highlighting";
import { type LineMark, light, lineMarks, litSpan, markLines } from "./marks";
import { wrapping } from "./wrapping";

export interface TypeAt extends Span {
  readonly type: string;
}

export interface EditorEvents {
  edited(text: string): void;
  moved(offset: number): void;
  typeAt(offset: number): Promise<TypeAt | undefined>;
}

const fromThePage = Annotation.define<true>();

/** CodeMirror, with one undo history for the program and one for the derivation. */
export class Editor {
  readonly #view: EditorView;
  readonly #events: EditorEvents;
  readonly #highlighting = new Compartment();
  readonly #typeAtCursor = new Compartment();
  readonly #setAside = new Map<View["edits"], EditorState>();
  #kind: View["edits"] | undefined;
  #language: Language | undefined;

  constructor(parent: HTMLElement, events: EditorEvents) {
    this.#events = events;
    this.#view = new EditorView({ parent });
    this.#view.scrollDOM.tabIndex = 0;
  }

  show(text: string, language: Language, kind: View["edits"]): void {
    const view = this.#view;
    if (kind !== this.#kind) {
      if (this.#kind) this.#setAside.set(this.#kind, view.state);
      view.setState(this.#setAside.get(kind) ?? this.#newState(text, kind));
    }
    if (kind !== this.#kind || language !== this.#language) {
      view.dispatch({ effects: this.#highlighting.reconfigure(highlighting(language, kind === "derivation")) });
    }
    this.#kind = kind;
    this.#language = language;
    if (text !== view.state.doc.toString()) {
      view.dispatch(setDiagnostics(view.state, []), {
        changes: { from: 0, to: view.state.doc.length, insert: text },
        annotations: [fromThePage.of(true), isolateHistory.of("full")],
      });
    }
  }

  #newState(doc: string, kind: View["edits"]): EditorState {
    const name = kind === "program" ? "Program" : "Derivation";
    const extensions = [
      lineNumbers(),
      kind === "derivation" ? lineMarks : [wrapping, hoverTooltip((_, offset) => this.#tooltip(offset))],
      litSpan,
      history(),
      bracketMatching(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      placeholder(`Write a ${kind} here, or pick an example.`),
      this.#highlighting.of([]),
      this.#typeAtCursor.of([]),
      EditorView.contentAttributes.of({ "aria-label": name }),
      keymap.of([
        { key: "Mod-i", preventDefault: true, run: () => this.#showTypeAtCursor() },
        // An outline is made of indentation, so there Tab indents, and Escape and then Tab leaves the editor.
        ...(kind === "derivation" ? [{ key: "Tab", run: indentMore, shift: indentLess }] : []),
        ...defaultKeymap,
        ...historyKeymap,
        ...lintKeymap,
      ]),
      EditorState.transactionExtender.of(({ docChanged, selection }) =>
        docChanged || selection ? { effects: this.#typeAtCursor.reconfigure([]) } : null,
      ),
      EditorView.updateListener.of(({ docChanged, selectionSet, state, transactions }) => {
        if (transactions.some((transaction) => transaction.annotation(fromThePage))) return;
        if (docChanged) this.#events.edited(state.doc.toString());
        else if (selectionSet) this.#events.moved(state.selection.main.head);
      }),
    ];
    return EditorState.create({ doc, extensions });
  }

  async #tooltip(offset: number): Promise<Tooltip | null> {
    const { doc } = this.#view.state;
    const found = await this.#events.typeAt(offset);
    if (!found || doc !== this.#view.state.doc) return null;
    const phrase = doc.sliceString(found.start, found.end).replace(/\s+/g, " ");
    const shown = phrase.length > 40 ? `${phrase.slice(0, 40)}…` : phrase;
    const dom = element("div", { class: "type-tip", role: "status" }, `${shown} : `, element("b", {}, found.type));
    return { pos: offset, above: true, create: () => ({ dom }) };
  }

  #showTypeAtCursor(): boolean {
    void this.#tooltip(this.cursor()).then((tooltip) =>
      this.#view.dispatch({ effects: this.#typeAtCursor.reconfigure(showTooltip.of(tooltip)) }),
    );
    return true;
  }

  underline(problems: readonly Problem[]): void {
    const { length } = this.#view.state.doc;
    const diagnostics = problems.flatMap(({ place, severity, message, hint, fix }): Diagnostic[] => {
      if (!place) return [];
      const renderMessage = () =>
        element("div", {}, ...prose(message), hint && element("div", { class: "hint" }, ...prose(hint)));
      const { doc } = this.#view.state;
      const apply = () => fix && doc === this.#view.state.doc && this.replace(fix, fix.replacement);
      return [
        {
          from: Math.min(place.start, length),
          to: Math.min(place.end, length),
          severity: severity === "error" ? "error" : "warning",
          message,
          renderMessage,
          actions: fix ? [{ name: "Fix", apply }] : [],
        },
      ];
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  /** Scrolls the editor alone: on a phone, scrolling the window would take the view from under the finger. */
  highlight(span: Span): void {
    const view = this.#view;
    view.dispatch({ effects: light.of(span) });
    if (span.start >= span.end || view.hasFocus) return;
    const { top, bottom } = view.lineBlockAt(Math.min(span.start, view.state.doc.length));
    const { scrollTop, clientHeight } = view.scrollDOM;
    if (top < scrollTop || bottom > scrollTop + clientHeight) view.scrollDOM.scrollTop = top - clientHeight / 3;
  }

  cursor(): number {
    return this.#view.state.selection.main.head;
  }

  reveal({ start }: Span): void {
    this.#view.dispatch({ selection: { anchor: Math.min(start, this.#view.state.doc.length) }, scrollIntoView: true });
    this.#view.focus();
  }

  replace({ start, end }: Span, text: string): void {
    this.#view.dispatch({ changes: { from: start, to: end, insert: text }, annotations: isolateHistory.of("full") });
  }

  markLines(marks: readonly LineMark[]): void {
    this.#view.dispatch({ effects: markLines.of(marks) });
  }
}
