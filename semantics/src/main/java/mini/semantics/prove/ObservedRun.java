package mini.semantics.prove;

import java.util.List;
import java.util.Optional;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.ImpRules;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.text.Cancellation;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;

/** A real run that shows a subclass its state at the places where a proof has assertions. */
abstract class ObservedRun {
    private static final int MAX_BITS = 1 << 12;

    private static final class Stopped extends RuntimeException {
        Stopped() {
            super(null, null, false, false);
        }
    }

    private final ImpRules rules = new ImpRules(Language.SIMP, DerivationSearch.resultOnly(Long.MAX_VALUE));
    private long turnsLeft;

    /** {@code previous} is the state of the last visit to the head, unless the loop has just been entered. */
    abstract void atHead(Command.While loop, Optional<State> previous, State state, long turn);

    void before(Command command, State state) {}

    void after(Command command, State state) {}

    /** Says whether it came to its end, or to an error, within the limits. */
    final boolean run(Command body, State start, long maxTurns) {
        turnsLeft = maxTurns;
        try {
            execute(body, start);
            return true;
        } catch (Stuck _) {
            return true;
        } catch (Stopped _) {
            return false;
        }
    }

    private State execute(Command command, State start) {
        before(command, start);
        State state = start;
        switch (command) {
            case Command.Assign(Name x, Expr a, var _) -> {
                Value.Int number = (Value.Int) rules.evaluate(a, state);
                if (number.value().bitLength() > MAX_BITS) {
                    throw new Stopped();
                }
                state = state.with(x.text(), number.value());
            }
            case Command.Sequence(List<Command> commands, var _) -> {
                for (Command part : commands) {
                    state = execute(part, state);
                }
            }
            case Command.If it ->
                state = execute(rules.test(it.condition(), state) ? it.thenBranch() : it.elseBranch(), state);
            case Command.While loop -> state = loop(loop, state);
            default -> {}
        }
        after(command, state);
        return state;
    }

    private State loop(Command.While loop, State start) {
        State state = start;
        atHead(loop, Optional.empty(), state, 0);
        for (long turn = 1; rules.test(loop.condition(), state); turn++) {
            Cancellation.poll();
            if (--turnsLeft < 0) {
                throw new Stopped();
            }
            State previous = state;
            state = execute(loop.body(), state);
            atHead(loop, Optional.of(previous), state, turn);
        }
        return state;
    }
}
