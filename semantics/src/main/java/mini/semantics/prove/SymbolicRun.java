package mini.semantics.prove;

import java.util.List;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.syntax.assertion.Assertions;
import mini.syntax.text.Cancellation;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;

/** Runs a command from every starting state at once. A subclass says what becomes of loops and of failures. */
abstract class SymbolicRun {
    final Atoms atoms;
    SymbolicState store;

    SymbolicRun(Atoms atoms, SymbolicState store) {
        this.atoms = atoms;
        this.store = store;
    }

    abstract void loop(Command.While loop);

    abstract void require(SymbolicEvaluator.Need need);

    /** Called once for each step of the small-step rules, after its effect. */
    void step() {}

    void execute(Command command) {
        Cancellation.poll();
        switch (command) {
            case Command.Skip _ -> {}
            case Command.Assign(Name target, Expr value, var _) -> {
                SymbolicEvaluator reading = store.reading();
                Polynomial result = reading.integer(Assertions.of(value));
                reading.needs().forEach(this::require);
                store.put(target.text(), result);
                store.put(SymbolicEvaluator.setFlag(target.text()), Polynomial.ONE);
                step();
            }
            case Command.Sequence(List<Command> commands, var _) -> {
                execute(commands.getFirst());
                for (Command next : commands.subList(1, commands.size())) {
                    step();
                    execute(next);
                }
            }
            case Command.If choice -> choose(choice);
            case Command.While loop -> loop(loop);
            case Command.Assert _, Command.Print _, Command.Halt _ ->
                throw new IllegalArgumentException("Curly has no axiomatic semantics");
        }
    }

    void choose(Command.If choice) {
        branch(test(choice.condition()), () -> execute(choice.thenBranch()), () -> execute(choice.elseBranch()));
    }

    final Prop test(Expr condition) {
        SymbolicEvaluator reading = store.reading();
        Prop truth = reading.condition(Assertions.of(condition));
        reading.needs().forEach(this::require);
        step();
        return truth;
    }

    final void branch(Prop condition, Runnable whenTrue, Runnable whenFalse) {
        SymbolicState fork = store;
        store = fork.assuming(condition);
        whenTrue.run();
        SymbolicState yes = store;
        store = fork.assuming(condition.not());
        whenFalse.run();
        store = fork.join(condition, yes, store);
    }

    /** The end of a MiniImp program reads its output variable. */
    final void finish(AnnotatedProgram program) {
        program.output()
                .ifPresent(output -> require(new SymbolicEvaluator.Need(
                        Condition.Kind.VARIABLE_SET,
                        output.span(),
                        SymbolicEvaluator.isSet(store.get(SymbolicEvaluator.setFlag(output.text()))))));
    }
}
