package mini.semantics.prove;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SequencedSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Deadline;
import mini.semantics.logic.Prop;
import mini.semantics.value.State;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;

/**
 * Two programs of one language, and what to compare: their traces, or else their final states. Runs that have no final
 * state, by an error or an endless loop, agree with each other.
 */
public final class ProgramPair {
    final AnnotatedProgram first;
    final AnnotatedProgram second;

    /** The variables to compare, by their names in each program. */
    final List<String> inFirst;

    final List<String> inSecond;
    private final boolean comparesTraces;

    /** With nothing {@code observed}, MiniImp programs are compared by their outputs and others by all variables. */
    public ProgramPair(
            AnnotatedProgram a,
            AnnotatedProgram b,
            Assertion precondition,
            List<String> observed,
            boolean comparesTraces) {
        SequencedSet<String> all = AnnotatedProgram.variablesOf(a.tree());
        all.addAll(AnnotatedProgram.variablesOf(b.tree()));
        boolean hasHeaders = a.input().isPresent();
        this.first = a.specified(precondition, Assertion.of(true), hasHeaders ? List.of() : all);
        this.second = b.specified(Assertion.of(true), Assertion.of(true), hasHeaders ? List.of() : first.variables());
        this.comparesTraces = comparesTraces;
        boolean byOutput = hasHeaders && observed.isEmpty() && !comparesTraces;
        List<String> named = observed.isEmpty() ? List.copyOf(all) : observed;
        this.inFirst = byOutput ? List.of(first.output().orElseThrow().text()) : named;
        this.inSecond = byOutput ? List.of(second.output().orElseThrow().text()) : named;
    }

    public AnnotatedProgram first() {
        return first;
    }

    boolean comparesTraces() {
        return comparesTraces;
    }

    UnrolledRun startFirst(Atoms atoms, int depth, Deadline deadline) {
        return new UnrolledRun(
                atoms,
                new SymbolicState(atoms, first),
                depth,
                Optional.of(inFirst).filter(_ -> comparesTraces),
                deadline);
    }

    UnrolledRun startSecond(Atoms atoms, int depth, Deadline deadline) {
        return new UnrolledRun(
                atoms, storeOfSecond(atoms), depth, Optional.of(inSecond).filter(_ -> comparesTraces), deadline);
    }

    /** The precondition, about the second program's input. Its logical variables keep clear of that program's names. */
    Assertion preconditionOfSecond() {
        Map<String, Assertion> names = new HashMap<>();
        first.input().ifPresent(input -> {
            Assertions.variables(first.precondition())
                    .forEach(name -> names.put(name, new Assertion.Var("logical " + name)));
            names.put(input, new Assertion.Var(second.input().orElseThrow()));
        });
        return Assertions.substitute(first.precondition(), names);
    }

    private SymbolicState storeOfSecond(Atoms atoms) {
        SymbolicState store = new SymbolicState(atoms, second);
        second.input()
                .ifPresent(name -> store.put(name, atoms.unknown(first.input().orElseThrow())));
        new SymbolicState(atoms, first).query().claims().forEach(store::assume);
        return store;
    }

    Prop sameState(SymbolicState a, SymbolicState b) {
        List<String> left = SymbolicEvaluator.withFlags(inFirst);
        List<String> right = SymbolicEvaluator.withFlags(inSecond);
        return Prop.all(IntStream.range(0, left.size())
                .mapToObj(i -> Prop.equal(a.get(left.get(i)), b.get(right.get(i))))
                .toList());
    }

    /** That two runs which were not cut short agree. */
    Prop agree(UnrolledRun a, UnrolledRun b) {
        if (comparesTraces) {
            return sameTraceSoFar(a, b);
        }
        return a.isRunning().iff(b.isRunning()).and(a.isRunning().implies(sameState(a.store, b.store)));
    }

    static Prop sameTraceSoFar(UnrolledRun a, UnrolledRun b) {
        return Prop.all(a.traceVariables().stream()
                .map(name -> Prop.equal(a.store.get(name), b.store.get(name)))
                .toList());
    }

    /** Really runs both. */
    Optional<Equivalence.Different> difference(State start, ConcreteRun a, ConcreteRun b) {
        boolean differ = comparesTraces ? tracesPart(a, b) : endingsDiffer(a.finish(), b.finish());
        OptionalLong step = comparesTraces ? OptionalLong.of(Math.min(a.taken(), b.taken())) : OptionalLong.empty();
        return differ
                ? Optional.of(new Equivalence.Different(start, Equivalence.Run.of(a), Equivalence.Run.of(b), step))
                : Optional.empty();
    }

    private boolean endingsDiffer(ConcreteRun.Ending a, ConcreteRun.Ending b) {
        if (a instanceof ConcreteRun.Finished(State left) && b instanceof ConcreteRun.Finished(State right)) {
            return statesDiffer(left, right);
        }
        boolean bothKnown = !(a instanceof ConcreteRun.Unfinished || b instanceof ConcreteRun.Unfinished);
        return bothKnown && (a instanceof ConcreteRun.Finished || b instanceof ConcreteRun.Finished);
    }

    private boolean tracesPart(ConcreteRun a, ConcreteRun b) {
        while (!statesDiffer(a.state(), b.state())) {
            boolean moved = a.advance();
            boolean otherMoved = b.advance();
            if (Stream.of(a, b).anyMatch(run -> run.ending().orElse(null) instanceof ConcreteRun.Unfinished)) {
                return false;
            } else if (moved != otherMoved) {
                return true;
            } else if (a.ending().isPresent() && b.ending().isPresent()) {
                return statesDiffer(a.state(), b.state())
                        || a.ending().get() instanceof ConcreteRun.Finished
                                != b.ending().get() instanceof ConcreteRun.Finished;
            }
        }
        return true;
    }

    private boolean statesDiffer(State a, State b) {
        return IntStream.range(0, inFirst.size())
                .anyMatch(i -> !a.get(inFirst.get(i)).equals(b.get(inSecond.get(i))));
    }
}
