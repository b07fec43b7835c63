package mini.semantics.prove;

import java.util.List;
import java.util.Optional;
import mini.semantics.logic.Deadline;
import mini.semantics.smallstep.ImpSteps;
import mini.semantics.smallstep.Step;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.syntax.assertion.Assertion;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.tree.Command;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/** One real run by the small-step rules, which every counterexample must pass. */
public final class ConcreteRun {
    public sealed interface Ending {}

    public record Finished(State state) implements Ending {}

    public record Failed(Diagnostic error) implements Ending {}

    /** It came back to a loop in the same state. */
    public record Diverged(Span loop) implements Ending {}

    /** It was cut short, and these invariants prove that it would never end. */
    public record Endless(List<Assertion> invariants) implements Ending {}

    public record Unfinished() implements Ending {}

    private static final int MAX_BITS = 1 << 16;

    private final AnnotatedProgram program;
    private final ImpSteps steps;
    private final long maxSteps;
    private final Deadline deadline;
    private long taken;
    private @Nullable Ending ending;

    /** Brent's cycle search: a configuration at a loop, saved at ever longer intervals. */
    private Optional<Span> savedLoop = Optional.empty();

    private State savedState = State.EMPTY;
    private long nextSave;

    ConcreteRun(AnnotatedProgram program, State start, long maxSteps, Deadline deadline) {
        this.deadline = deadline;
        this.program = program;
        this.steps = new ImpSteps(program.body(), start);
        this.maxSteps = maxSteps;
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
                    && (taken >= maxSteps
                            || deadline.hasPassed()
                            || isHuge(step.get().redex().getLast()))) {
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
        return program.output()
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
