package mini.semantics.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A line of mathematics in parts, which each output format sets in its own way. */
public final class Formula {
    public sealed interface Part {}

    /** Program text. */
    public record Code(String text) implements Part {}

    /** Turnstiles, arrows and brackets. */
    public record Symbol(String text) implements Part {}

    public record Subscript(String text) implements Part {}

    /** The name of something too long to show in place. The {@link Legend} numbers it. */
    public record Reference(Legend.Entry entry) implements Part {}

    /** Starts or ends the highlighted piece. */
    public record Mark(boolean starts) implements Part {}

    private static final int REFERENCE_WIDTH = 2;

    private final List<Part> parts = new ArrayList<>();
    private int width;

    public Formula add(Part part) {
        if (part instanceof Code(String text)
                && !parts.isEmpty()
                && parts.getLast() instanceof Code(String before)
                && before.length() < 200) {
            parts.set(parts.size() - 1, new Code(before + text));
        } else {
            parts.add(part);
        }
        width += switch (part) {
            case Code(String text) -> text.length();
            case Symbol(String text) -> text.length();
            case Subscript(String text) -> text.length();
            case Reference _ -> REFERENCE_WIDTH;
            case Mark _ -> 0;
        };
        return this;
    }

    public Formula add(Formula other) {
        other.parts.forEach(this::add);
        return this;
    }

    public Formula code(String text) {
        return add(new Code(text));
    }

    public Formula symbol(String text) {
        return add(new Symbol(text));
    }

    public Formula inParentheses() {
        return new Formula().symbol("(").add(this).symbol(")");
    }

    public Formula withoutMarks() {
        Formula plain = new Formula();
        parts.stream().filter(part -> !(part instanceof Mark)).forEach(plain::add);
        return plain;
    }

    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    public int width() {
        return width;
    }
}
