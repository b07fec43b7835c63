import { countColumn, type Extension, RangeSetBuilder } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";

/** A deeper one would leave a phone no room for the text. */
const DEEPEST_INDENT = 12;

function indents({ state, viewport }: EditorView): DecorationSet {
  const lines = new RangeSetBuilder<Decoration>();
  for (let from = viewport.from; from <= viewport.to; ) {
    const line = state.doc.lineAt(from);
    const indent = Math.min(DEEPEST_INDENT, countColumn(/^\s*/.exec(line.text)?.[0] ?? "", state.tabSize));
    lines.add(line.from, line.from, Decoration.line({ attributes: { style: `--indent: ${indent}` } }));
    from = line.to + 1;
  }
  return lines.finish();
}

/** A long line goes on further in than it starts, so that the program keeps its shape. */
export const wrapping: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.define(
    (view) => ({
      decorations: indents(view),
      update({ docChanged, viewportChanged }: ViewUpdate) {
        if (docChanged || viewportChanged) this.decorations = indents(view);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  ),
];
