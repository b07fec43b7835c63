package mini.semantics.smallstep;

import java.util.List;
import java.util.Optional;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.ImpRules;
import mini.semantics.value.Sequences;
import mini.semantics.value.State;
import mini.semantics.value.Value;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;

/** SIMP's small-step rules, ⟨i, s⟩ → ⟨i′, s′⟩, which serve MiniImp too. An expression is evaluated in one go. */
public final class ImpSteps {
    private final ImpRules expressions = new ImpRules(Language.SIMP, DerivationSearch.resultOnly(Long.MAX_VALUE));
    private Command command;
    private State state;

    public ImpSteps(Command command, State state) {
        this.command = Sequences.inPairs(command);
        this.state = state;
    }

    public Command command() {
        return command;
    }

    public State state() {
        return state;
    }

    /** Takes a step, unless the command is {@code skip}. */
    public Optional<Step<Command>> advance() {
        if (command instanceof Command.Skip) {
            return Optional.empty();
        }
        Step<Command> step = step(command);
        command = step.next();
        return Optional.of(step);
    }

    private Step<Command> step(Command current) {
        return switch (current) {
            case Command.Sequence(List<Command> pair, var _)
            when pair.getFirst() instanceof Command.Skip -> Step.axiom("SEQSKIP", current, pair.getLast());
            case Command.Sequence(List<Command> pair, Span span) ->
                step(pair.getFirst()).inside(current, first -> Sequences.pair(first, pair.getLast(), span));
            case Command.Assign(Name x, Expr a, Span span) -> {
                state = state.with(x.text(), ((Value.Int) expressions.evaluate(a, state)).value());
                yield Step.axiom("ASSIGN", current, new Command.Skip(span));
            }
            case Command.If(Expr b, Command thenBranch, Command elseBranch, var _) ->
                expressions.test(b, state)
                        ? Step.axiom("IFTRUE", current, thenBranch)
                        : Step.axiom("IFFALSE", current, elseBranch);
            case Command.While loop ->
                expressions.test(loop.condition(), state)
                        ? Step.axiom("WHILETRUE", current, Sequences.pair(loop.body(), loop, loop.span()))
                        : Step.axiom("WHILEFALSE", current, new Command.Skip(loop.span()));
            case Command.Skip _, Command.Assert _, Command.Print _, Command.Halt _ ->
                throw new IllegalArgumentException("no rule for " + current);
        };
    }
}
