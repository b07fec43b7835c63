package mini.semantics.grade;

import mini.semantics.outline.Line;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/** The verdict on one line, counted from 1. The span is the part of it that the message is about. */
public record Mark(int line, Span span, Verdict verdict, String message) {
    static Mark right(Line line) {
        return new Mark(line.number(), line.span(), Verdict.RIGHT, "");
    }

    static Mark open(Line line, String message) {
        return new Mark(line.number(), line.span(), Verdict.OPEN, message);
    }

    static Mark wrong(Line line, String message) {
        return new Mark(line.number(), line.span(), Verdict.WRONG, message);
    }

    static Mark wrong(SourceText source, Diagnostic error) {
        return new Mark(source.line(error.span().start()), error.span(), Verdict.WRONG, error.message());
    }
}
