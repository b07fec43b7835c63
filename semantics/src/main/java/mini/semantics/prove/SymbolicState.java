package mini.semantics.prove;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedMap;
import java.util.SequencedSet;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Facts;
import mini.semantics.logic.Model;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Query;
import mini.semantics.value.State;

/** A state whose values are formulas over the starting ones, and what is known about them here. */
final class SymbolicState {
    private final Atoms atoms;
    private final SequencedMap<String, Polynomial> values = new LinkedHashMap<>();
    private final List<Prop> assumptions = new ArrayList<>();
    private final List<Prop> hints = new ArrayList<>();
    private final Facts facts;

    /** How often the proof has forgotten all that it knew. */
    private final int epoch;

    private SymbolicState(Atoms atoms, int epoch) {
        this.atoms = atoms;
        this.facts = new Facts();
        this.epoch = epoch;
    }

    /** The start of a program, under its precondition. */
    SymbolicState(Atoms atoms, AnnotatedProgram program) {
        this(atoms, 0);
        for (String name : program.variables()) {
            boolean isSet = program.arbitrary().contains(name);
            values.put(name, isSet ? atoms.unknown(name) : Polynomial.ZERO);
            values.put(SymbolicEvaluator.setFlag(name), isSet ? Polynomial.ONE : Polynomial.ZERO);
        }
        assume(reading().holds(program.precondition()));
    }

    SymbolicState(SymbolicState original) {
        this.atoms = original.atoms;
        this.facts = new Facts(original.facts);
        this.epoch = original.epoch;
        values.putAll(original.values);
        assumptions.addAll(original.assumptions);
        hints.addAll(original.hints);
    }

    /** One about which nothing is known, but for the variables that are certainly set. */
    SymbolicState withoutKnowledge() {
        SymbolicState blank = new SymbolicState(atoms, epoch + 1);
        values.forEach((name, value) -> blank.put(name, SymbolicEvaluator.isSetFlag(name) ? value : atoms.fresh(name)));
        return blank;
    }

    boolean isCertainlySet(String name) {
        return get(SymbolicEvaluator.setFlag(name)).equals(Polynomial.ONE);
    }

    SequencedSet<String> names() {
        return values.sequencedKeySet();
    }

    Polynomial get(String name) {
        return values.getOrDefault(name, Polynomial.ZERO);
    }

    void put(String name, Polynomial value) {
        values.put(name, value);
    }

    SymbolicEvaluator reading() {
        return new SymbolicEvaluator(atoms, this::get);
    }

    void assume(Prop prop) {
        if (!prop.isTrue()) {
            assumptions.add(prop);
            facts.learn(prop);
        }
    }

    /** Without the comparisons that are plainly decided here. */
    Prop reduce(Prop prop) {
        return facts.reduce(prop);
    }

    /** Asks for a way to get here. */
    Query query() {
        return new Query(assumptions, hints);
    }

    SymbolicState assuming(Prop prop) {
        SymbolicState copy = new SymbolicState(this);
        copy.assumptions.add(prop);
        copy.facts.learn(prop);
        return copy;
    }

    /**
     * Continues from both branches at once, which started as {@link #assuming} the condition and its negation. Each
     * variable becomes one formula, so a row of conditionals does not multiply the paths.
     */
    SymbolicState join(Prop condition, SymbolicState yes, SymbolicState no) {
        if (yes.epoch != epoch || no.epoch != epoch) {
            return either(yes, no);
        }
        SequencedSet<String> names = new LinkedHashSet<>(yes.names());
        names.addAll(no.names());
        for (String name : names) {
            Polynomial merged = atoms.choice(reduce(condition), yes.get(name), no.get(name));
            if (!merged.equals(yes.get(name)) && !merged.equals(no.get(name))) {
                for (Polynomial base :
                        new LinkedHashSet<>(List.of(no.get(name), yes.get(name), get(name), Polynomial.ZERO))) {
                    hint(yes.facts.boundsOfEither(
                            yes.get(name).minus(base), no.facts, no.get(name).minus(base), merged.minus(base)));
                }
            }
            values.put(name, merged);
        }
        Prop sinceYes = yes.assumedSince(this);
        Prop sinceNo = no.assumedSince(this);
        assume(condition.implies(sinceYes).and(condition.or(sinceNo)));
        return this;
    }

    /** For branches that no longer share a past. */
    private SymbolicState either(SymbolicState yes, SymbolicState no) {
        SymbolicState joined = new SymbolicState(atoms, Math.max(yes.epoch, no.epoch));
        Prop isFirst = Prop.atLeast(atoms.fresh("branch"), Polynomial.ONE);
        yes.names().forEach(name -> joined.put(name, atoms.choice(isFirst, yes.get(name), no.get(name))));
        joined.assume(isFirst.and(Prop.all(yes.assumptions)).or(isFirst.not().and(Prop.all(no.assumptions))));
        return joined;
    }

    private Prop assumedSince(SymbolicState fork) {
        return Prop.all(assumptions.subList(fork.assumptions.size() + 1, assumptions.size()));
    }

    private void hint(Prop prop) {
        if (!prop.isTrue()) {
            hints.add(prop);
            facts.learn(prop);
        }
    }

    /** The named variables that are set, with their values in the model. */
    State concrete(Collection<String> names, Model model) {
        State state = State.EMPTY;
        for (String name : names) {
            if (model.valueOf(get(SymbolicEvaluator.setFlag(name))).signum() > 0) {
                state = state.with(name, model.valueOf(get(name)));
            }
        }
        return state;
    }
}
