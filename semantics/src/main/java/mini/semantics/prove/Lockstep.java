package mini.semantics.prove;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Deadline;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Solver;
import mini.syntax.tree.Command;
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
        this.a = pair.startFirst(atoms, 0, solver.deadline());
        this.b = pair.startSecond(atoms, 0, solver.deadline());
    }

    static boolean proves(ProgramPair pair, Solver solver) {
        try {
            return new Lockstep(pair, solver).agree(pair);
        } catch (Deadline.Passed _) {
            return false;
        }
    }

    private boolean agree(ProgramPair pair) {
        // The laws keep final states, but not the number of steps.
        UnaryOperator<Command> form = body -> pair.comparesTraces() ? body : LoopLaws.joined(LoopLaws.normalised(body));
        if (!together(form.apply(pair.first.body()), form.apply(pair.second.body()))) {
            return false;
        }
        a.finish(pair.first);
        b.finish(pair.second);
        return holds(pair.agree(a, b));
    }

    private boolean holds(Prop claim) {
        return claim.isTrue()
                || solver.isImpossible(a.store.query().and(b.store.query()).and(claim.not()));
    }

    private boolean together(Command first, Command second) {
        Iterator<Command> left = parts(first).iterator();
        Iterator<Command> right = parts(second).iterator();
        while (true) {
            Command x = untilLoop(a, left);
            Command y = untilLoop(b, right);
            if (x == null || y == null) {
                return x == null && y == null;
            }
            boolean inStep = switch (x) {
                case Command.While loop when y instanceof Command.While other -> loops(loop, other);
                case Command.If choice when y instanceof Command.If other -> conditionals(choice, other);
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

    private static List<Command> parts(Command command) {
        return command instanceof Command.Sequence(List<Command> commands, var _)
                ? commands.stream().flatMap(part -> parts(part).stream()).toList()
                : List.of(command);
    }

    private boolean conditionals(Command.If x, Command.If y) {
        Prop condition = a.test(x.condition());
        if (!holds(condition.iff(b.test(y.condition())))) {
            return false;
        }
        SymbolicState forkA = a.store;
        SymbolicState forkB = b.store;
        enter(forkA, forkB, condition);
        boolean inStep = together(x.thenBranch(), y.thenBranch());
        SymbolicState yesA = a.store;
        SymbolicState yesB = b.store;
        enter(forkA, forkB, condition.not());
        inStep = inStep && together(x.elseBranch(), y.elseBranch());
        a.store = forkA.join(condition, yesA, a.store);
        b.store = forkB.join(condition, yesB, b.store);
        return inStep;
    }

    private void enter(SymbolicState forkA, SymbolicState forkB, Prop condition) {
        a.store = forkA.assuming(condition);
        b.store = forkB.assuming(condition);
    }

    private boolean loops(Command.While x, Command.While y) {
        Set<String> changedInA = changedBy(x);
        Set<String> changedInB = changedBy(y);
        Set<String> changed = new LinkedHashSet<>(changedInA);
        changed.addAll(changedInB);
        SymbolicState entryA = a.store;
        SymbolicState entryB = b.store;
        Set<String> equal = new LinkedHashSet<>(changed);
        equal.removeIf(name -> !isEqual(name));
        while (equal.containsAll(a.bookkeeping())) {
            a.store = new SymbolicState(entryA);
            b.store = new SymbolicState(entryB);
            for (String name : changed) {
                Polynomial value = atoms.fresh(name);
                if (equal.contains(name) || changedInA.contains(name)) {
                    forget(a.store, name, value);
                }
                if (equal.contains(name) || changedInB.contains(name)) {
                    forget(b.store, name, equal.contains(name) ? value : atoms.fresh(name));
                }
            }
            Prop continues = a.continues(x);
            Prop otherContinues = b.continues(y);
            if (!holds(continues.iff(otherContinues).and(ProgramPair.sameTraceSoFar(a, b)))) {
                return false;
            }
            SymbolicState headA = a.store;
            SymbolicState headB = b.store;
            enter(headA, headB, continues);
            if (!together(x.body(), y.body())) {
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

    private Set<String> changedBy(Command.While loop) {
        Set<String> changed = new LinkedHashSet<>(a.bookkeeping());
        changed.addAll(SymbolicEvaluator.withFlags(List.copyOf(AnnotatedProgram.assignedIn(loop))));
        return changed;
    }

    private static void forget(SymbolicState store, String name, Polynomial value) {
        // A variable that is set stays set.
        if (!(SymbolicEvaluator.isSetFlag(name) && store.get(name).equals(Polynomial.ONE))) {
            store.put(name, value);
        }
    }
}
