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
import mini.semantics.logic.Assertions;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Replacement;
import mini.semantics.logic.Simplifier;
import mini.semantics.logic.Solver;
import mini.semantics.value.Stuck;
import mini.syntax.parse.Trees;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Wording;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/**
 * Dijkstra's predicate transformer, as the course gives it. A command that may fail also needs not to. A loop stands for
 * its invariant, at the price of side conditions.
 */
public final class WeakestPrecondition {
    private static final int MAX_LENGTH = 20_000;

    /** {@code given ⇒ needed}. */
    public record SideCondition(Condition.Kind kind, Span span, Expr implication) {}

    private final Atoms atoms = new Atoms();
    private final AnnotatedProgram subject;
    private final Solver solver;
    private final IdentityHashMap<Command, Prop> before = new IdentityHashMap<>();
    private final IdentityHashMap<Command, Prop> after = new IdentityHashMap<>();
    private final List<SideCondition> sideConditions = new ArrayList<>();
    private final Replacement withAllSet;

    /** Throws {@link Stuck} if a loop has no invariant or the formula grows too long. */
    public WeakestPrecondition(AnnotatedProgram subject, Solver solver) {
        this.subject = subject;
        this.solver = solver;
        Map<String, Polynomial> flags = new HashMap<>();
        Map<String, Polynomial> unset = new HashMap<>();
        for (String name : Stream.concat(
                        Trees.variables(subject.postcondition()).stream(), subject.variables().stream())
                .toList()) {
            // Terms are written in the order in which their atoms were made.
            atoms.unknown(name);
            flags.put(SymbolicEvaluator.setFlag(name), Polynomial.ONE);
            if (!subject.arbitrary().contains(name)) {
                SymbolicEvaluator.withFlags(List.of(name)).forEach(hidden -> unset.put(hidden, Polynomial.ZERO));
            }
        }
        this.withAllSet = new Replacement(atoms, flags);
        SymbolicEvaluator end = reading();
        subject.output().ifPresent(output -> end.integer(new Expr.Var(output.text())));
        Prop result = Simplifier.simplify(
                new Replacement(atoms, unset).in(wp(subject.body(), end.holds(subject.postcondition()))));
        before.put(subject.body(), result);
    }

    private SymbolicEvaluator reading() {
        Set<String> setFromTheStart = new HashSet<>(
                subject.arbitrary().stream().map(SymbolicEvaluator::setFlag).toList());
        return new SymbolicEvaluator(
                atoms, name -> setFromTheStart.contains(name) ? Polynomial.ONE : atoms.unknown(name));
    }

    private Prop wp(Command command, Prop post) {
        SymbolicEvaluator reading = reading();
        Prop pre = switch (command) {
            case Command.Skip _ -> post;
            case Command.Assign(Name x, Expr a, var _) -> {
                Map<String, Polynomial> effect =
                        Map.of(x.text(), reading.integer(a), SymbolicEvaluator.setFlag(x.text()), Polynomial.ONE);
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
                Prop condition = reading.condition(b);
                yield reading.succeeds().and(Simplifier.byCases(condition, wp(thenBranch, post), wp(elseBranch, post)));
            }
            case Command.While loop -> invariantOf(loop, post);
            case Command.Assert _, Command.Print _, Command.Halt _ ->
                throw new IllegalArgumentException("Curly has no axiomatic semantics");
        };
        if (Assertions.length(pre) > MAX_LENGTH) {
            throw new Stuck(new Diagnostic(
                            Diagnostic.Kind.LIMIT,
                            command.span(),
                            "the weakest precondition here has more than " + Wording.count(MAX_LENGTH, "term"))
                    .withHint("`mini verify` checks a triple without writing the formula out"));
        }
        after.put(command, post);
        before.put(command, Simplifier.simplify(pre));
        return requireNonNull(before.get(command));
    }

    private Prop invariantOf(Command.While loop, Prop post) {
        Expr written = loop.invariant()
                .orElseThrow(() -> new Stuck(new Diagnostic(
                                Diagnostic.Kind.LIMIT,
                                loop.condition().span(),
                                "this loop needs an invariant to stand for its weakest precondition")
                        .withHint("write `while … invariant I do …`")));
        Prop invariant = reading().holds(written);
        SymbolicEvaluator test = reading();
        test.condition(loop.condition());
        Expr stops = new Expr.Unary(UnaryOperator.NOT, loop.condition());
        sideCondition(Condition.Kind.EXIT, written.span(), both(written, stops), post);
        sideCondition(
                Condition.Kind.PRESERVED, written.span(), both(written, loop.condition()), wp(loop.body(), invariant));
        if (!withAllSet.in(test.succeeds()).isTrue()) {
            sideCondition(Condition.Kind.DIVISOR, loop.condition().span(), written, test.succeeds());
        }
        return invariant;
    }

    private static Expr both(Expr left, Expr right) {
        return new Expr.Binary(BinaryOperator.AND_THEN, left, right);
    }

    private void sideCondition(Condition.Kind kind, Span span, Expr given, Prop needed) {
        sideConditions.addFirst(new SideCondition(
                kind, span, new Expr.Binary(BinaryOperator.IMPLIES, given, Assertions.of(shown(needed)))));
    }

    /** Assertions cannot say that a variable is set, so only the formula for the whole program accounts for it. */
    private Prop shown(Prop prop) {
        return Simplifier.simplify(withAllSet.in(prop));
    }

    public Expr before(Command command) {
        return Assertions.of(Simplifier.simplify(shown(requireNonNull(before.get(command))), solver));
    }

    public Expr after(Command command) {
        return Assertions.of(Simplifier.simplify(shown(requireNonNull(after.get(command))), solver));
    }

    public List<SideCondition> sideConditions() {
        return sideConditions;
    }
}
