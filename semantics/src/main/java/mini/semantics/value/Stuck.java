package mini.semantics.value;

import java.math.BigInteger;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Wording;
import mini.syntax.tree.Span;

/** No rule applies, or a limit was reached. */
public final class Stuck extends RuntimeException {
    private static final int MAX_SHOWN_BITS = 1 << 16;

    private final Diagnostic reason;
    private final boolean isOutOfSteps;

    public Stuck(Diagnostic reason) {
        this(reason, false);
    }

    private Stuck(Diagnostic reason, boolean isOutOfSteps) {
        super(reason.message(), null, false, false);
        this.reason = reason;
        this.isOutOfSteps = isOutOfSteps;
    }

    public static Stuck outOfSteps(long limit, Span span) {
        String message = "the output is cut after " + Wording.count(limit, "step");
        return new Stuck(
                new Diagnostic(Diagnostic.Kind.LIMIT, span, message).withHint("the program may never end"), true);
    }

    public static Stuck neverEnds(String reason, Span span) {
        return new Stuck(new Diagnostic(Diagnostic.Kind.LIMIT, span, "the program never ends: " + reason));
    }

    /** A tree or a trace shows every value, and writing a huge one in decimal takes minutes. */
    public static void unlessShowable(BigInteger number, Span span) {
        if (number.bitLength() > MAX_SHOWN_BITS) {
            throw new Stuck(new Diagnostic(
                            Diagnostic.Kind.LIMIT,
                            span,
                            "the output is cut at a number of more than " + Wording.count(MAX_SHOWN_BITS, "bit"))
                    .withHint("`mini run` can compute with it"));
        }
    }

    public boolean isOutOfSteps() {
        return isOutOfSteps;
    }

    public Diagnostic reason() {
        return reason;
    }
}
