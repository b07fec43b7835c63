package mini.semantics.prove;

import java.util.List;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;

/** Runs a command from every starting state at once. A subclass says what becomes of loops and of failures. */
abstract class SymbolicRun {
    final Atoms atoms;
    Store store;

    SymbolicRun(Atoms atoms, Store store) {
        this.atoms = atoms;
        this.store = store;
    }

    abstract void loop(Command.While loop);

    abstract void require(Reading.Need need);

    /** Called once for each step of the small-step rules, after its effect. */
    void step() {}

    void execute(Command command) {
        switch (command) {
            case Command.Skip _ -> {}
            case Command.Assign(Name target, Expr value, var _) -> {
                Reading reading = store.reading();
                Polynomial result = reading.integer(value);
                reading.needs().forEach(this::require);
                store.put(target.text(), result);
                store.put(Reading.setFlag(target.text()), Polynomial.ONE);
                step();
            }
            case Command.Sequence(List<Command> commands, var _) -> {
                execute(commands.getFirst());
                for (Command next : commands.subList(1, commands.size())) {
                    step();
                    execute(next);
                }
            }
            case Command.If choice ->
                branch(
                        test(choice.condition()),
                        () -> execute(choice.thenBranch()),
                        () -> execute(choice.elseBranch()));
            case Command.While loop -> loop(loop);
            case Command.Assert _, Command.Print _, Command.Halt _ ->
                throw new IllegalArgumentException("Curly has no axiomatic semantics");
        }
    }

    final Prop test(Expr condition) {
        Reading reading = store.reading();
        Prop truth = reading.condition(condition);
        reading.needs().forEach(this::require);
        step();
        return truth;
    }

    final void branch(Prop condition, Runnable whenTrue, Runnable whenFalse) {
        Store fork = store;
        store = fork.assuming(condition);
        whenTrue.run();
        Store yes = store;
        store = fork.assuming(condition.not());
        whenFalse.run();
        fork.join(condition, yes, store);
        store = fork;
    }

    /** The end of a MiniImp program reads its output variable. */
    final void finish(Subject subject) {
        subject.output()
                .ifPresent(output -> require(new Reading.Need(
                        Condition.Kind.VARIABLE_SET,
                        output.span(),
                        Reading.isSet(store.get(Reading.setFlag(output.text()))))));
    }
}
