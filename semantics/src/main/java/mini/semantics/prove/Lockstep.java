package mini.semantics.prove;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Solver;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * Proves two programs equivalent whose loops turn together. The invariant of each pair of loops is the largest set of
 * variables that are equal on entry and stay so, found by dropping those that a turn does not keep equal.
 */
final class Lockstep {
    private final Atoms atoms = new Atoms();
    private final Solver solver;
    private final UnrolledRun a;
    private final UnrolledRun b;

    private Lockstep(ProgramPair pair, Solver solver) {
        this.solver = solver;
        this.a = pair.startFirst(atoms, 0);
        this.b = pair.startSecond(atoms, 0);
    }

    static boolean proves(ProgramPair pair, Solver solver) {
        Lockstep both = new Lockstep(pair, solver);
        if (!both.together(pair.first.body(), pair.second.body(), pair.comparesTraces())) {
            return false;
        }
        both.a.finish(pair.first);
        both.b.finish(pair.second);
        return both.holds(pair.agree(both.a, both.b));
    }

    private boolean holds(Prop claim) {
        return claim.isTrue()
                || solver.isImpossible(a.store.query().and(b.store.query()).and(claim.not()));
    }

    private boolean together(Command first, Command second, boolean countsSteps) {
        Iterator<Command> left = parts(first, countsSteps).iterator();
        Iterator<Command> right = parts(second, countsSteps).iterator();
        while (true) {
            Command x = untilLoop(a, left);
            Command y = untilLoop(b, right);
            if (x == null || y == null) {
                return x == null && y == null;
            }
            boolean inStep = switch (x) {
                case Command.While loop when y instanceof Command.While other -> loops(loop, other, countsSteps);
                case Command.If choice when y instanceof Command.If other -> conditionals(choice, other, countsSteps);
                default -> false;
            };
            if (!inStep) {
                return false;
            }
            stepIfMore(a, left);
            stepIfMore(b, right);
        }
    }

    private static @Nullable Command untilLoop(UnrolledRun run, Iterator<Command> commands) {
        while (commands.hasNext()) {
            Command next = commands.next();
            if (!AnnotatedProgram.loopsIn(next).isEmpty()) {
                return next;
            }
            run.execute(next);
            stepIfMore(run, commands);
        }
        return null;
    }

    private static void stepIfMore(UnrolledRun run, Iterator<Command> commands) {
        if (commands.hasNext()) {
            run.step();
        }
    }

    private static List<Command> parts(Command command, boolean countsSteps) {
        if (command instanceof Command.Sequence(List<Command> commands, var _)) {
            return commands.stream()
                    .flatMap(part -> parts(part, countsSteps).stream())
                    .toList();
        }
        return List.of(countsSteps ? command : folded(command));
    }

    /** {@code if b then (c; while b do c) else skip} is {@code while b do c}. */
    private static Command folded(Command command) {
        if (command instanceof Command.If(Expr condition, Command thenBranch, Command.Skip _, var _)
                && parts(thenBranch, true).getLast() instanceof Command.While loop) {
            if (text(condition, thenBranch).equals(text(loop.condition(), new Command.Sequence(loop.body(), loop)))) {
                return loop;
            }
        }
        return command;
    }

    private static String text(Expr condition, Command body) {
        Command whole = new Command.While(condition, new Command.Sequence(parts(body, true), Span.NONE));
        return OneLine.of(new Program.Imperative("", "", whole), Style.of(Language.MINIIMP));
    }

    private boolean conditionals(Command.If x, Command.If y, boolean countsSteps) {
        Prop condition = a.test(x.condition());
        if (!holds(condition.iff(b.test(y.condition())))) {
            return false;
        }
        SymbolicState forkA = a.store;
        SymbolicState forkB = b.store;
        enter(forkA, forkB, condition);
        boolean inStep = together(x.thenBranch(), y.thenBranch(), countsSteps);
        SymbolicState yesA = a.store;
        SymbolicState yesB = b.store;
        enter(forkA, forkB, condition.not());
        inStep = inStep && together(x.elseBranch(), y.elseBranch(), countsSteps);
        forkA.join(condition, yesA, a.store);
        forkB.join(condition, yesB, b.store);
        a.store = forkA;
        b.store = forkB;
        return inStep;
    }

    private void enter(SymbolicState forkA, SymbolicState forkB, Prop condition) {
        a.store = forkA.assuming(condition);
        b.store = forkB.assuming(condition);
    }

    private boolean loops(Command.While x, Command.While y, boolean countsSteps) {
        Set<String> changed = new LinkedHashSet<>(a.bookkeeping());
        changed.addAll(
                SymbolicEvaluator.withFlags(List.copyOf(AnnotatedProgram.assignedIn(new Command.Sequence(x, y)))));
        SymbolicState entryA = a.store;
        SymbolicState entryB = b.store;
        Set<String> equal = new LinkedHashSet<>(changed);
        equal.removeIf(name -> !isEqual(name));
        while (equal.containsAll(a.bookkeeping())) {
            a.store = new SymbolicState(entryA);
            b.store = new SymbolicState(entryB);
            changed.forEach(name -> forget(name, equal.contains(name)));
            Prop continues = a.continues(x);
            Prop otherContinues = b.continues(y);
            if (!holds(continues.iff(otherContinues).and(ProgramPair.sameTraceSoFar(a, b)))) {
                return false;
            }
            SymbolicState headA = a.store;
            SymbolicState headB = b.store;
            enter(headA, headB, continues);
            if (!together(x.body(), y.body(), countsSteps)) {
                return false;
            }
            a.step();
            b.step();
            if (!equal.removeIf(name -> !isEqual(name))) {
                a.store = headA;
                b.store = headB;
                headA.assume(continues.not());
                return true;
            }
        }
        return false;
    }

    private boolean isEqual(String name) {
        return holds(Prop.equal(a.store.get(name), b.store.get(name)));
    }

    private void forget(String name, boolean staysEqual) {
        Polynomial value = atoms.fresh(name);
        forget(a.store, name, value);
        forget(b.store, name, staysEqual ? value : atoms.fresh(name));
    }

    private static void forget(SymbolicState store, String name, Polynomial value) {
        // A variable that is set stays set.
        if (!(SymbolicEvaluator.isSetFlag(name) && store.get(name).equals(Polynomial.ONE))) {
            store.put(name, value);
        }
    }
}
