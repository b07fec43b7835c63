package mini.semantics.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mini.semantics.prove.AnnotatedProgram.Clause;
import mini.syntax.assertion.Annotations;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/** One program that runs both of a pair, the second on copies of the variables. Its postcondition says that they agree. */
final class Composition {
    private static final String IN_STEP = "in step";

    private final ProgramPair pair;
    private final Annotations.Builder notes = new Annotations.Builder();
    private final Map<String, Assertion> copies = new HashMap<>();
    private final List<Command> commands = new ArrayList<>();

    private Composition(ProgramPair pair, boolean remembersStart) {
        this.pair = pair;
        Set<String> assigned = new LinkedHashSet<>(AnnotatedProgram.assignedIn(pair.first.body()));
        assigned.addAll(AnnotatedProgram.assignedIn(pair.second.body()));
        Optional<String> input = pair.first.input();
        // No program can spell a name with a space.
        for (String name : input.isPresent() ? AnnotatedProgram.variablesOf(pair.second.tree()) : assigned) {
            copies.put(name, new Assertion.Var("second " + name));
        }
        input.ifPresent(_ -> pair.inSecond.forEach(name -> copies.put(name, new Assertion.Var("second " + name))));
        for (String name : input.map(Set::of).orElse(assigned)) {
            commands.add(new Command.Assign(copy(pair.second.input().orElse(name)), new Expr.Var(name)));
            if (remembersStart
                    && AnnotatedProgram.assignedIn(pair.second.body())
                            .contains(pair.second.input().orElse(name))) {
                commands.add(new Command.Assign("starting " + name, new Expr.Var(name)));
            }
        }
    }

    /** First one and then the other, with their own invariants and variants. It must be proved to end. */
    static AnnotatedProgram inSequence(ProgramPair pair) {
        Composition both = new Composition(pair, true);
        both.commands.add(both.renamed(pair.first.body(), pair.first, Map.of()));
        both.commands.add(both.renamed(pair.second.body(), pair.second, both.copies));
        return both.specified(Assertion.of(true));
    }

    /**
     * Both loops as one, if each program has just one. If this loop ends, the postcondition says that both would; if it
     * does not, neither does. So partial correctness is enough.
     */
    static Optional<AnnotatedProgram> inStep(ProgramPair pair) {
        Composition both = new Composition(pair, false);
        List<Command> first = LoopLaws.normalised(pair.first.body());
        List<Command> second = LoopLaws.normalised(both.renamed(pair.second.body(), pair.second, both.copies));
        int i = onlyLoop(first);
        int j = onlyLoop(second);
        if (i < 0
                || j < 0
                || !(first.get(i) instanceof Command.While a)
                || !(second.get(j) instanceof Command.While b)) {
            return Optional.empty();
        }
        Expr oneGoesOn = new Expr.Binary(BinaryOperator.OR, a.condition(), b.condition());
        both.commands.addAll(first.subList(0, i));
        both.commands.addAll(second.subList(0, j));
        both.commands.add(new Command.While(
                new Expr.Binary(BinaryOperator.AND, a.condition(), b.condition()),
                new Command.Sequence(a.body(), b.body())));
        both.commands.add(new Command.If(
                new Expr.Unary(UnaryOperator.NOT, oneGoesOn),
                new Command.Assign(IN_STEP, new Expr.Num(1)),
                new Command.Assign(IN_STEP, new Expr.Num(0))));
        both.commands.addAll(first.subList(i + 1, first.size()));
        both.commands.addAll(second.subList(j + 1, second.size()));
        return Optional.of(both.specified(
                Assertions.of(new Expr.Binary(BinaryOperator.EQUAL, new Expr.Var(IN_STEP), new Expr.Num(1)))));
    }

    private static int onlyLoop(List<Command> commands) {
        List<Command.While> loops = AnnotatedProgram.loopsIn(LoopLaws.joined(commands));
        return loops.size() == 1 ? commands.indexOf(loops.getFirst()) : -1;
    }

    private AnnotatedProgram specified(Assertion also) {
        Assertion agree = also;
        for (int i = 0; i < pair.inFirst.size(); i++) {
            agree = agree.and(new Assertion.Binary(
                    BinaryOperator.EQUAL,
                    new Assertion.Var(pair.inFirst.get(i)),
                    new Assertion.Var(copy(pair.inSecond.get(i)))));
        }
        // A MiniImp program fails if its output is unset.
        pair.second
                .output()
                .ifPresent(
                        output -> commands.add(new Command.Assign("second output", new Expr.Var(copy(output.text())))));
        Program.Imperative tree = new Program.Imperative(
                pair.first.tree().header(), Optional.empty(), LoopLaws.joined(commands), Optional.empty());
        return new AnnotatedProgram(tree, notes.build(), Optional.of(pair.first.precondition()), Optional.of(agree));
    }

    private String copy(String name) {
        return copies.get(name) instanceof Assertion.Var(String other, var _) ? other : name;
    }

    private Command renamed(Command command, AnnotatedProgram owner, Map<String, Assertion> names) {
        return switch (command) {
            case Command.Assign(Name x, Expr a, var _) ->
                new Command.Assign(names.isEmpty() ? x.text() : copy(x.text()), renamed(a, names));
            case Command.Sequence it ->
                new Command.Sequence(
                        it.commands().stream()
                                .map(part -> renamed(part, owner, names))
                                .toList(),
                        Span.NONE);
            case Command.If it ->
                new Command.If(
                        renamed(it.condition(), names),
                        renamed(it.thenBranch(), owner, names),
                        renamed(it.elseBranch(), owner, names));
            case Command.While it -> {
                Command.While loop =
                        new Command.While(renamed(it.condition(), names), renamed(it.body(), owner, names));
                notes.loop(loop, renamed(owner.invariant(it), names), renamed(owner.variant(it), names));
                yield loop;
            }
            default -> command;
        };
    }

    private static Optional<Assertion> renamed(Optional<Clause> clause, Map<String, Assertion> names) {
        return clause.map(it -> Assertions.substitute(it.assertion(), names));
    }

    private static Expr renamed(Expr expr, Map<String, Assertion> names) {
        return Assertions.asExpr(Assertions.substitute(Assertions.of(expr), names))
                .orElseThrow();
    }
}
