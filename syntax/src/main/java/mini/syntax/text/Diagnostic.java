package mini.syntax.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import mini.syntax.tree.Span;

/**
 * An error or a warning at a place in a program, with other places that explain it.
 *
 * @param hint what to do about it, in words
 * @param fix the edit that follows the hint, where that needs no judgement
 */
public record Diagnostic(
        Kind kind, Span span, String message, List<Note> notes, Optional<String> hint, Optional<Fix> fix) {
    public enum Kind {
        SYNTAX,
        TYPE,
        UNBOUND_VARIABLE,
        WRONG_OPERAND,
        DIVISION_BY_ZERO,
        ASSERTION_FAILED,
        HALT,
        EMPTY_RANGE,
        OVERFLOW,
        /** The call is at fault, not the program: a value given from outside does not fit. */
        BAD_INPUT,
        /** No answer: the program may be right, but it needs more than a limit allows. */
        LIMIT,
        WARNING;

        /** The name that JSON output and host languages see. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public static Kind withId(String id) {
            return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
        }
    }

    public record Note(Span span, String message) {}

    /** An empty span inserts, and an empty replacement deletes. */
    public record Fix(Span span, String replacement) {
        public String applyTo(String text) {
            return text.substring(0, span.start()) + replacement + text.substring(span.end());
        }
    }

    public Diagnostic(Kind kind, Span span, String message, List<Note> notes, Optional<String> hint) {
        this(kind, span, message, notes, hint, Optional.empty());
    }

    public Diagnostic(Kind kind, Span span, String message) {
        this(kind, span, message, List.of(), Optional.empty());
    }

    public static Diagnostic syntax(Span span, String message) {
        return new Diagnostic(Kind.SYNTAX, span, message);
    }

    public static Diagnostic warning(Span span, String message) {
        return new Diagnostic(Kind.WARNING, span, message);
    }

    public boolean isError() {
        return kind != Kind.WARNING;
    }

    public Diagnostic withMessage(String text) {
        return new Diagnostic(kind, span, text, notes, hint, fix);
    }

    public Diagnostic withHint(String text) {
        return new Diagnostic(kind, span, message, notes, Optional.of(text), fix);
    }

    public Diagnostic withFix(Span place, String replacement) {
        return new Diagnostic(kind, span, message, notes, hint, Optional.of(new Fix(place, replacement)));
    }

    public Diagnostic withHint(Optional<String> text) {
        return text.map(this::withHint).orElse(this);
    }

    /** For a text that starts at {@code start} of a larger one. Notes about other parts are dropped. */
    public Diagnostic within(int start, int length) {
        Function<Span, Span> shift = place -> new Span(place.start() - start, Math.min(place.end() - start, length));
        List<Note> kept = notes.stream()
                .filter(note -> note.span().start() >= start && note.span().start() <= start + length)
                .map(note -> new Note(shift.apply(note.span()), note.message()))
                .toList();
        Optional<Fix> inside = fix.filter(
                        edit -> edit.span().start() >= start && edit.span().end() <= start + length)
                .map(edit -> new Fix(shift.apply(edit.span()), edit.replacement()));
        return new Diagnostic(kind, shift.apply(span), message, kept, hint, inside);
    }

    public Diagnostic withNote(Span place, String text) {
        List<Note> more = new ArrayList<>(notes);
        more.add(new Note(place, text));
        return new Diagnostic(kind, span, message, List.copyOf(more), hint, fix);
    }
}
