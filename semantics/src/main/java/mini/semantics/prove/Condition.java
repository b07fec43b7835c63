package mini.semantics.prove;

import java.util.Optional;
import mini.semantics.logic.Query;
import mini.syntax.tree.Command;
import mini.syntax.tree.Span;

/** One thing to prove. It holds if nothing answers its {@link #violation}. */
public final class Condition {
    public enum Kind {
        ENTRY("invariant holds on entry"),
        PRESERVED("invariant is preserved"),
        EXIT("invariant implies what follows"),
        STEP("assertion follows"),
        POSTCONDITION("postcondition holds"),
        DIVISOR("divisor is not zero"),
        VARIABLE_SET("variable is set"),
        VARIANT_BOUNDED("variant is non-negative"),
        VARIANT_DECREASES("variant decreases");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        boolean isAboutErrors() {
            return this == DIVISOR || this == VARIABLE_SET;
        }

        public boolean isAboutTermination() {
            return this == VARIANT_BOUNDED || this == VARIANT_DECREASES;
        }
    }

    /** The latest point at which the proof knows only an invariant or an assertion of an outline, or else the start. */
    record Origin(Optional<Command.While> loop, boolean isAssertion, SymbolicState state) {
        Origin showing(SymbolicState other) {
            return new Origin(loop, isAssertion, new SymbolicState(other));
        }
    }

    private final Kind kind;
    private final Span span;
    private final Query violation;
    private final Origin origin;

    Condition(Kind kind, Span span, Query violation, Origin origin) {
        this.kind = kind;
        this.span = span;
        this.violation = violation;
        this.origin = origin;
    }

    public Kind kind() {
        return kind;
    }

    public Span span() {
        return span;
    }

    public Query violation() {
        return violation;
    }

    /** The loop whose invariant it rests on. */
    public Optional<Command.While> loop() {
        return origin.loop();
    }

    /** Whether it rests on an assertion of an outline, and so is a step of that outline. */
    public boolean restsOnAssertion() {
        return origin.isAssertion();
    }

    SymbolicState stateToShow() {
        return origin.state();
    }
}
