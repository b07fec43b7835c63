package mini.semantics.prove;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Readback;
import mini.semantics.logic.Replacement;
import mini.semantics.logic.Simplifier;
import mini.semantics.logic.Solver;
import mini.semantics.value.Stuck;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;

/**
 * Dijkstra's predicate transformer, as the course gives it. A command that may fail also needs not to. A loop stands for
 * its invariant, at the price of side conditions.
 */
public final class WeakestPrecondition implements Preconditions {
    private final Atoms atoms = new Atoms();
    private final AnnotatedProgram program;
    private final Solver solver;
    private final IdentityHashMap<Command, Prop> before = new IdentityHashMap<>();
    private final IdentityHashMap<Command, Prop> after = new IdentityHashMap<>();
    private final List<SideCondition> sideConditions = new ArrayList<>();
    private final Replacement withAllSet;

    /** Throws {@link Stuck} if a loop has no invariant or the formula grows too long. */
    public WeakestPrecondition(AnnotatedProgram program, Solver solver) {
        this.program = program;
        this.solver = solver;
        Map<String, Polynomial> flags = new HashMap<>();
        Map<String, Polynomial> unset = new HashMap<>();
        for (String name : Stream.concat(
                        Assertions.variables(program.postcondition()).stream(), program.variables().stream())
                .toList()) {
            // Terms are written in the order in which their atoms were made.
            atoms.unknown(name);
            flags.put(SymbolicEvaluator.setFlag(name), Polynomial.ONE);
            if (!program.arbitrary().contains(name)) {
                SymbolicEvaluator.withFlags(List.of(name)).forEach(hidden -> unset.put(hidden, Polynomial.ZERO));
            }
        }
        this.withAllSet = new Replacement(atoms, flags);
        SymbolicEvaluator end = reading();
        program.output().ifPresent(output -> end.integer(new Assertion.Var(output.text())));
        Prop result = Simplifier.simplify(
                new Replacement(atoms, unset).in(wp(program.body(), end.holds(program.postcondition()))));
        before.put(program.body(), result);
    }

    private SymbolicEvaluator reading() {
        Set<String> setFromTheStart = new HashSet<>(
                program.arbitrary().stream().map(SymbolicEvaluator::setFlag).toList());
        return new SymbolicEvaluator(
                atoms, name -> setFromTheStart.contains(name) ? Polynomial.ONE : atoms.unknown(name));
    }

    private Prop wp(Command command, Prop post) {
        SymbolicEvaluator reading = reading();
        Prop pre = switch (command) {
            case Command.Skip _ -> post;
            case Command.Assign(Name x, Expr a, var _) -> {
                Map<String, Polynomial> effect = Map.of(
                        x.text(),
                        reading.integer(Assertions.of(a)),
                        SymbolicEvaluator.setFlag(x.text()),
                        Polynomial.ONE);
                yield reading.succeeds().and(new Replacement(atoms, effect).in(post));
            }
            case Command.Sequence(List<Command> commands, var _) -> {
                Prop middle = post;
                for (Command part : commands.reversed()) {
                    middle = wp(part, middle);
                }
                yield middle;
            }
            case Command.If(Expr b, Command thenBranch, Command elseBranch, var _) -> {
                Prop condition = reading.condition(Assertions.of(b));
                yield reading.succeeds().and(Simplifier.byCases(condition, wp(thenBranch, post), wp(elseBranch, post)));
            }
            case Command.While loop -> invariantOf(loop, post);
            case Command.Assert _, Command.Print _, Command.Halt _ ->
                throw new IllegalArgumentException("Curly has no axiomatic semantics");
        };
        Preconditions.limitLength(Readback.length(pre), command);
        after.put(command, post);
        before.put(command, Simplifier.simplify(pre));
        return requireNonNull(before.get(command));
    }

    private Prop invariantOf(Command.While loop, Prop post) {
        AnnotatedProgram.Clause clause = Preconditions.requireInvariant(program, loop);
        Assertion written = clause.assertion();
        Assertion goesOn = Assertions.of(loop.condition());
        Prop invariant = reading().holds(written);
        SymbolicEvaluator test = reading();
        test.condition(goesOn);
        sideCondition(Condition.Kind.EXIT, clause.place(), written.and(goesOn.not()), post);
        sideCondition(Condition.Kind.PRESERVED, clause.place(), written.and(goesOn), wp(loop.body(), invariant));
        if (!withAllSet.in(test.succeeds()).isTrue()) {
            sideCondition(Condition.Kind.DIVISOR, loop.condition().span(), written, test.succeeds());
        }
        return invariant;
    }

    private void sideCondition(Condition.Kind kind, Span span, Assertion given, Prop needed) {
        sideConditions.addFirst(new SideCondition(kind, span, given, Readback.of(shown(needed))));
    }

    /** Assertions cannot say that a variable is set, so only the formula for the whole program accounts for it. */
    private Prop shown(Prop prop) {
        return Simplifier.simplify(withAllSet.in(prop));
    }

    @Override
    public Assertion before(Command command) {
        return Readback.of(Simplifier.simplify(shown(requireNonNull(before.get(command))), solver));
    }

    @Override
    public Assertion after(Command command) {
        return Readback.of(Simplifier.simplify(shown(requireNonNull(after.get(command))), solver));
    }

    @Override
    public List<SideCondition> sideConditions() {
        return sideConditions;
    }
}
