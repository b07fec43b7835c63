package mini.semantics.prove;

import java.util.Optional;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.ImpRules;
import mini.semantics.smallstep.ImpSteps;
import mini.semantics.smallstep.Step;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/** One real run by the small-step rules, which every counterexample must pass. */
public final class ConcreteRun {
    public sealed interface Ending {}

    public record Finished(State state) implements Ending {}

    public record Failed(Diagnostic error) implements Ending {}

    /** It came back to a loop in the same state. */
    public record Diverged(Span loop) implements Ending {}

    public record Unfinished() implements Ending {}

    private static final int MAX_BITS = 1 << 16;

    private final AnnotatedProgram subject;
    private final ImpSteps steps;
    private final long maxSteps;
    private long taken;
    private @Nullable Ending ending;

    /** Brent's cycle search: a configuration at a loop, saved at ever longer intervals. */
    private Optional<Span> savedLoop = Optional.empty();

    private State savedState = State.EMPTY;
    private long nextSave;

    ConcreteRun(AnnotatedProgram subject, State start, long maxSteps) {
        this.subject = subject;
        this.steps = new ImpSteps(subject.body(), start);
        this.maxSteps = maxSteps;
    }

    /** The reason why the assertion does not hold, if it does not. */
    static Optional<String> objection(Expr assertion, State state) {
        try {
            boolean holds =
                    new ImpRules(Language.SIMP, DerivationSearch.resultOnly(Long.MAX_VALUE)).test(assertion, state);
            return holds ? Optional.empty() : Optional.of("is false");
        } catch (Stuck stuck) {
            if (stuck.reason().kind() == Diagnostic.Kind.LIMIT) {
                throw stuck;
            }
            return Optional.of("fails: " + stuck.reason().message());
        }
    }

    State state() {
        return steps.state();
    }

    long taken() {
        return taken;
    }

    Ending finish() {
        while (ending == null) {
            advance();
        }
        return ending;
    }

    Optional<Ending> ending() {
        return Optional.ofNullable(ending);
    }

    /** Takes a step if there is one, even after the run is known to diverge. */
    boolean advance() {
        try {
            Optional<Step<Command>> step = steps.advance();
            if (step.isEmpty()) {
                ending = ended();
                return false;
            }
            taken++;
            if (step.get().redex().getLast() instanceof Command.While loop) {
                lookForCycle(loop.span());
            }
            if (ending == null
                    && (taken >= maxSteps || isHuge(step.get().redex().getLast()))) {
                ending = new Unfinished();
            }
            return true;
        } catch (Stuck stuck) {
            ending = stuck.reason().kind() == Diagnostic.Kind.LIMIT ? new Unfinished() : new Failed(stuck.reason());
            return false;
        }
    }

    private boolean isHuge(Command executed) {
        return executed instanceof Command.Assign assign
                && state().get(assign.target().text()).orElseThrow().bitLength() > MAX_BITS;
    }

    private Ending ended() {
        return subject.output()
                .filter(output -> state().get(output.text()).isEmpty())
                .<Ending>map(output -> new Failed(Faults.unsetOutput(output)))
                .orElse(new Finished(state()));
    }

    private void lookForCycle(Span loop) {
        if (savedLoop.equals(Optional.of(loop)) && savedState.equals(state())) {
            ending = new Diverged(loop);
        } else if (taken >= nextSave) {
            savedLoop = Optional.of(loop);
            savedState = state();
            nextSave = 2 * taken;
        }
    }
}
