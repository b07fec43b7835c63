package mini.semantics.value;

import mini.syntax.text.Diagnostic;
import mini.syntax.text.Wording;
import mini.syntax.tree.Span;

/** No rule applies, or a limit was reached. */
public final class Stuck extends RuntimeException {
    private final Diagnostic reason;

    public Stuck(Diagnostic reason) {
        super(reason.message(), null, false, false);
        this.reason = reason;
    }

    public static Stuck outOfSteps(long limit, Span span) {
        String message = "the output is cut after " + Wording.count(limit, "step");
        return new Stuck(new Diagnostic(Diagnostic.Kind.LIMIT, span, message)
                .withHint("the program may never end; if it does, raise the limit with --max-steps"));
    }

    public Diagnostic reason() {
        return reason;
    }
}
