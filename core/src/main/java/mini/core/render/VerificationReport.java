package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mini.core.prove.Verify;
import mini.semantics.logic.SmtLib;
import mini.semantics.prove.AnnotatedProgram;
import mini.semantics.prove.Condition;
import mini.semantics.prove.Verification;
import mini.semantics.value.State;
import mini.syntax.assertion.Assertion;
import mini.syntax.print.AssertionPrinter;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Command;
import mini.syntax.tree.Span;

/** The verdict on a Hoare triple, its reason, what was inferred, and each condition. */
public final class VerificationReport {
    private final Verify.Answer answer;
    private final Verification verification;
    private final SourceText source;

    public VerificationReport(Verify.Answer answer) {
        this.answer = answer;
        this.verification = answer.verification();
        this.source = answer.source();
    }

    static String id(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    /** For a proof that was stopped from outside, before it had settled anything. */
    public static String textOfStopped() {
        return id(Verification.Verdict.UNKNOWN) + "\n";
    }

    public static String smtLib(List<Condition> conditions, SourceText source) {
        return conditions.stream()
                .map(it ->
                        SmtLib.of(source.location(it.span()) + ": " + it.kind().title(), it.violation()))
                .collect(joining("", SmtLib.HEADING, ""));
    }

    public String spelled(Assertion assertion) {
        return AssertionPrinter.text(assertion, answer.symbols());
    }

    public Optional<OutlineView> outline() {
        return answer.outline().map(outline -> OutlineView.of(outline, answer.symbols()));
    }

    public String json() {
        return new VerificationJson(this, verification, source).text();
    }

    /** The outline, after the verdict as a comment. */
    public String latex(boolean standalone) {
        return "% " + id(verification.verdict()) + "\n"
                + outline().map(view -> view.latex(standalone)).orElse("");
    }

    public String text() {
        StringBuilder out = new StringBuilder(id(verification.verdict()) + "\n" + summary() + "\n");
        verification
                .counterexample()
                .map(example -> RunEndingView.replay(
                        example.start(), verification.program().tree()))
                .filter(replay -> !replay.isEmpty())
                .ifPresent(replay -> out.append("replay with: " + replay + "\n"));
        firstFaultyStep()
                .ifPresent(step -> out.append("the first step that does not follow is at "
                        + source.location(step.condition().span()) + "\n"));
        for (Verification.Inferred inferred : verification.inferred()) {
            out.append("inferred for " + loopAt(inferred.loop()) + ": " + clauses(inferred) + "\n");
        }
        for (Verification.Result result : verification.results()) {
            Condition condition = result.condition();
            String status = result.status() == Verification.Status.OPEN ? "open  " : id(result.status());
            out.append("  " + status + "  " + source.location(condition.span()) + ": "
                    + condition.kind().title() + "\n");
            if (verification.counterexample().isEmpty()) {
                reasonInTerminal(result).ifPresent(reason -> out.append(" ".repeat(10) + reason + "\n"));
            }
        }
        verification.suggestions().forEach(suggestion -> out.append("hint: " + advice(suggestion) + "\n"));
        outline().ifPresent(view -> out.append("\n" + view.text()));
        return out.toString();
    }

    /** What to paste in before the loop's {@code do}. */
    public String clauses(Verification.Inferred inferred) {
        return (inferred.invariant().map(it -> "invariant " + spelled(it)).orElse("")
                        + inferred.variant()
                                .map(it -> " variant " + spelled(it))
                                .orElse(""))
                .strip();
    }

    public String advice(Verification.Suggestion suggestion) {
        String place = source.location(suggestion.place());
        String text = "`" + spelled(suggestion.assertion()) + "`";
        return switch (suggestion.change()) {
            case ADD -> "add " + text + " to the invariant at " + place;
            case INVARIANT, VARIANT ->
                "the proof goes through with " + text + " as the " + id(suggestion.change()) + " at " + place;
        };
    }

    /** In an outline, the first condition that fails, if all before it are proved. */
    public Optional<Verification.Result> firstFaultyStep() {
        return verification
                .firstUnproved()
                .filter(it -> verification.isOutline() && it.status() == Verification.Status.FAILED);
    }

    private String loopAt(Span loop) {
        int line = source.line(loop.start());
        long onThatLine = verification.program().loops().stream()
                .filter(it -> source.line(it.span().start()) == line)
                .count();
        return "the loop at line " + line + (onThatLine > 1 ? ", column " + source.column(loop.start()) : "");
    }

    public String summary() {
        if (verification.counterexample().isPresent()) {
            Verification.Counterexample example = verification.counterexample().get();
            return "from " + example.start() + " the program "
                    + RunEndingView.text(example.ending(), source, answer.symbols())
                    + example.objection()
                            .map(objection -> ", where the postcondition " + objection)
                            .orElse("");
        } else if (verification.provesTotalCorrectness()) {
            return "total correctness: the program ends without an error, and the postcondition holds";
        } else if (!verification.provesPartialCorrectness()) {
            return "the proof is incomplete, and no run was found that breaks the triple";
        }
        return "partial correctness: the program has no error, and if it ends the postcondition holds; "
                + verification
                        .loopWithoutVariant()
                        .map(loop -> loopAt(loop) + " has no variant")
                        .orElse("that it ends is not proved");
    }

    public Optional<String> reason(Verification.Result result) {
        return switch (result.status()) {
            case PROVED -> Optional.empty();
            case OPEN -> Optional.of("the solver ran out of time or gave up");
            case FAILED ->
                Optional.of(failure(result.condition(), result.state().orElseThrow()));
        };
    }

    Optional<String> reasonInTerminal(Verification.Result result) {
        return reason(result)
                .map(it -> result.status() == Verification.Status.OPEN ? it + "; --timeout gives it longer" : it);
    }

    private String failure(Condition condition, State state) {
        Optional<Command.While> loop = condition.loop();
        String where = loop.map(it -> loopAt(it.span())).orElse("");
        if (condition.restsOnAssertion()) {
            return "it does not follow from the assertion before it, from which this place can be reached in " + state;
        } else if (condition.kind() == Condition.Kind.ENTRY || condition.kind() == Condition.Kind.STEP) {
            return (condition.kind() == Condition.Kind.ENTRY
                            ? "the invariant does not hold when the loop is reached in "
                            : "the assertion does not hold when it is reached in ")
                    + state
                    + (loop.isEmpty() ? "" : ", which the invariant of " + where + " allows");
        } else if (loop.isEmpty()) {
            return "it fails from " + state;
        }
        String variant = condition.kind().isAboutTermination() ? "the variant is wrong, or " : "";
        Optional<AnnotatedProgram.Clause> written =
                verification.program().invariant(loop.get()).filter(it -> !it.isInferred());
        if (written.isEmpty()) {
            return variant
                    + (answer.hasInferred() && verification.counterexample().isEmpty()
                            ? "no invariant was found for " + where + " that rules out "
                            : "the invariant of " + where + " is missing, so nothing rules out ")
                    + state;
        } else if (condition.kind() == Condition.Kind.PRESERVED
                && written.get().place().equals(condition.span())) {
            return "the invariant is not preserved: it holds in " + state + ", but not after one more turn";
        }
        return variant + "the invariant of " + where + " is too weak: it allows " + state;
    }
}
