package mini.core.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import mini.core.Host;
import mini.core.Request;
import mini.core.Result;
import mini.semantics.outline.LabelColumn;
import mini.semantics.outline.Line;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/**
 * A derivation with each premise two spaces in from its conclusion, and the rules' names in one column. Only spaces
 * change. No value if a line cannot be read, since its place in the tree is then in doubt.
 */
public record AlignDerivation(SourceText source) implements Request<String> {
    @Override
    public Result<String> attempt(Host host) {
        Draft draft = Draft.read(source);
        if (!draft.submission().faults().isEmpty()) {
            return Result.failed(List.of());
        }
        List<Draft.Entry> entries = draft.entries();
        boolean indents =
                draft.submission().tree().isPresent() && entries.stream().allMatch(this::hasPlainMargin);
        UnaryOperator<String> padding = LabelColumn.padding(
                entries.stream().map(entry -> beforeLabel(entry, indents)).toList());
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Draft.Entry entry : entries) {
            Line line = entry.line();
            out.append(source.text(), copied, source.lineSpan(line.number()).start());
            if (endsWithLabel(entry)) {
                String start = beforeLabel(entry, indents);
                out.append(start).append(padding.apply(start));
                copied = line.span().start() + line.text().lastIndexOf('[');
            } else {
                out.append(margin(entry, indents));
                copied = line.span().start();
            }
        }
        return Result.of(
                out.append(source.text(), copied, source.text().length()).toString());
    }

    /** The branches and the numbered levels of an outline stay as they are. */
    private boolean hasPlainMargin(Draft.Entry entry) {
        return margin(entry, false).isBlank();
    }

    private String margin(Draft.Entry entry, boolean indents) {
        Line line = entry.line();
        return indents
                ? "  ".repeat(entry.depth())
                : source.text(new Span(
                        source.lineSpan(line.number()).start(), line.span().start()));
    }

    private static boolean endsWithLabel(Draft.Entry entry) {
        Line line = entry.line();
        return entry.label().isPresent()
                && line.text().endsWith("]")
                && line.labelled().body().end() < line.span().end();
    }

    private String beforeLabel(Draft.Entry entry, boolean indents) {
        Line line = entry.line();
        return margin(entry, indents)
                + source.text(
                        new Span(line.span().start(), line.labelled().body().end()));
    }
}
