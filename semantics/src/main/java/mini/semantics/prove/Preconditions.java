package mini.semantics.prove;

import java.util.List;
import mini.semantics.value.Stuck;
import mini.syntax.assertion.Assertion;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Wording;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Span;

/** The assertions that a backward calculation puts around each command of a program. */
public interface Preconditions {
    int MAX_LENGTH = 20_000;

    /** What justifies letting a loop stand for its invariant. */
    record SideCondition(Condition.Kind kind, Span span, Assertion implication) {
        SideCondition(Condition.Kind kind, Span span, Assertion given, Assertion needed) {
            this(kind, span, new Assertion.Binary(BinaryOperator.IMPLIES, given, needed));
        }
    }

    Assertion before(Command command);

    Assertion after(Command command);

    List<SideCondition> sideConditions();

    static void limitLength(double length, Command command) {
        if (length > MAX_LENGTH) {
            throw new Stuck(new Diagnostic(
                            Diagnostic.Kind.LIMIT,
                            command.span(),
                            "the weakest precondition here has more than " + Wording.count(MAX_LENGTH, "term"))
                    .withHint("`mini verify` checks a triple without writing the formula out"));
        }
    }

    static AnnotatedProgram.Clause requireInvariant(AnnotatedProgram program, Command.While loop) {
        return program.invariant(loop)
                .orElseThrow(() -> new Stuck(new Diagnostic(
                                Diagnostic.Kind.LIMIT,
                                loop.condition().span(),
                                "this loop needs an invariant to stand for its weakest precondition")
                        .withHint("write `while … invariant I do …`")));
    }
}
