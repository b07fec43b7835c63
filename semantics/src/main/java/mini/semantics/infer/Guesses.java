package mini.semantics.infer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mini.semantics.logic.Deadline;
import mini.semantics.logic.Model;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Query;
import mini.semantics.logic.Simplifier;
import mini.semantics.value.State;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;

/** The guesses for one loop that no sample refutes, in families from the plainest to the most numerous. */
final class Guesses {
    private static final int MAX_ASSERTIONS = 16;
    private static final int MAX_DISJUNCTS = 170;
    private static final int MAX_DISJUNCTIONS = 5_000;
    private static final int MAX_PHASES = 8;
    private static final int MAX_INPUTS = 6;
    private static final int VARIABLES_FOR_DEGREE_FOUR = 4;

    private final Loop loop;
    private final Clues clues;
    private final Deadline deadline;
    private final Literals literals;
    private final List<State> states;
    private final List<Model> samples;
    private final Map<Prop, BitSet> truths = new HashMap<>();

    Guesses(Loop loop, Clues clues, List<Query> goals, Deadline deadline) {
        this.loop = loop;
        this.clues = clues;
        this.deadline = deadline;
        this.literals = new Literals(loop, clues, goals);
        this.states = loop.samples().all();
        this.samples = states.stream()
                .map(state -> Model.of(clues.atoms(), state.toMap()))
                .toList();
    }

    Literals literals() {
        return literals;
    }

    /** What people write: parts of the assertions, linear equations, signs and the program's own comparisons. */
    List<Guess> plain() {
        List<Assertion> assertions =
                clues.assertions().stream().limit(MAX_ASSERTIONS).toList();
        Generalisations general = new Generalisations(loop);
        Stream<Guess> written = Stream.of(
                        assertions.stream(),
                        Stream.concat(clues.tests().stream(), clues.assignments().stream())
                                .limit(2 * MAX_ASSERTIONS),
                        assertions.stream().flatMap(it -> general.withCounter(it).stream()),
                        assertions.stream().flatMap(it -> general.withWorkLeft(it).stream()))
                .flatMap(family -> family)
                .filter(it -> loop.variables().containsAll(Assertions.variables(it)))
                .map(this::asWritten);
        List<Guess> made = plausible(Stream.of(
                        literals.ofProgram(),
                        literals.nextToProgram(),
                        literals.signs(),
                        literals.equations(states, 1),
                        literals.orders())
                .flatMap(List::stream)
                .map(Guess::new));
        // A linear comparison reads better as it is made than with a counter put into it.
        List<Guess> all = new ArrayList<>(states.isEmpty() ? List.of(new Guess(Prop.of(false))) : List.of());
        all.addAll(made);
        all.addAll(plausible(written).stream()
                .map(it ->
                        it.prop() instanceof Prop.Comparison one && one.left().isLinear() ? new Guess(one) : it)
                .filter(it -> !states.isEmpty()
                        || it.written().isEmpty()
                        || assertions.contains(it.written().get()))
                .toList());
        return all;
    }

    List<Guess> numeric() {
        return plausible(Stream.of(
                        Literals.withHalves(literals.equations(loop.samples().onEntry(), 1)),
                        literals.ranges(samples),
                        literals.congruences(samples))
                .flatMap(List::stream)
                .map(Guess::new));
    }

    List<Guess> polynomial() {
        int free = loop.variables().size() - literals.equations(states, 1).size();
        return plausible(literals.equations(states, free <= VARIABLES_FOR_DEGREE_FOUR ? 4 : 3).stream()
                .map(Guess::new));
    }

    /** Equations with {@code gcd}, factorials and powers. There are too many to try without samples. */
    List<Guess> functions() {
        Set<List<Optional<BigInteger>>> columns = new HashSet<>();
        List<String> inputs = loop.variables().stream()
                .filter(name -> !loop.changed().contains(name))
                .filter(name -> columns.add(
                        states.stream().map(state -> state.get(name)).toList()))
                .limit(states.isEmpty() ? 0 : MAX_INPUTS)
                .toList();
        return plausible(new Generalisations(loop)
                .withFunctions(inputs, !clues.isLinear()).stream().map(this::asWritten));
    }

    private Guess asWritten(Assertion assertion) {
        return new Guess(clues.reader().apply(assertion), Optional.of(assertion));
    }

    /** Those that every sample meets, whatever they are about. */
    List<Guess> plausible(List<Prop> props) {
        return props.stream()
                .filter(prop -> cover(List.of(prop)))
                .map(Guess::new)
                .toList();
    }

    private List<Guess> plausible(Stream<Guess> guesses) {
        Map<Prop, Guess> kept = new LinkedHashMap<>();
        guesses.forEach(guess -> {
            deadline.check();
            if (!kept.containsKey(guess.prop()) && isPlausible(guess.prop()) && isAboutChange(guess.prop())) {
                kept.put(guess.prop(), guess);
            }
        });
        return List.copyOf(kept.values());
    }

    private boolean isPlausible(Prop prop) {
        return samples.stream().allMatch(sample -> mayHold(prop, sample));
    }

    private static boolean mayHold(Prop prop, Model sample) {
        try {
            return sample.holds(prop);
        } catch (Model.Undetermined _) {
            return true;
        }
    }

    /** The proof keeps what it knows about the other variables anyway. */
    private boolean isAboutChange(Prop prop) {
        return !Collections.disjoint(prop.unknowns(), loop.changed());
    }

    private BitSet truth(Prop prop) {
        return truths.computeIfAbsent(prop, _ -> {
            deadline.check();
            BitSet truth = new BitSet();
            for (int i = 0; i < samples.size(); i++) {
                truth.set(i, mayHold(prop, samples.get(i)));
            }
            return truth;
        });
    }

    /** The equations of the first visit, of the later ones, and of each side of the program's comparisons. */
    private List<Prop> equationsOfPhases(int degree) {
        List<Prop> found = new ArrayList<>(
                Literals.withHalves(literals.equations(loop.samples().onEntry(), 1)));
        found.addAll(literals.equations(loop.samples().later(), degree));
        for (Prop test : literals.mentioned().stream().limit(MAX_PHASES).toList()) {
            for (Prop side : List.of(test, test.not())) {
                found.addAll(equationsWhere(side));
            }
        }
        return found;
    }

    private List<Prop> equationsWhere(Prop test) {
        List<State> phase = IntStream.range(0, states.size())
                .filter(truth(test)::get)
                .mapToObj(states::get)
                .toList();
        return phase.isEmpty() ? List.of() : literals.equations(phase, 1);
    }

    /** What disjunctions are made of: the program's own comparisons, or with {@code isWide} many more. */
    List<Prop> disjuncts(boolean isWide) {
        Stream<List<Prop>> near =
                Stream.of(literals.ofProgram(), equationsOfPhases(clues.isLinear() ? 1 : 2), literals.signs());
        Stream<List<Prop>> far =
                Stream.of(literals.sameValues(), literals.nextToProgram(), literals.orders(), literals.bounds());
        Set<Prop> seen = new LinkedHashSet<>();
        return (isWide ? Stream.concat(near, far) : near)
                .flatMap(List::stream)
                .filter(it -> it instanceof Prop.Comparison && seen.add(it.canonical()))
                .limit(MAX_DISJUNCTS)
                .toList();
    }

    /** Disjunctions of two, neither of which is known to be invariant alone. */
    List<Guess> disjunctions(List<Prop> disjuncts, Set<Prop> invariant) {
        List<Prop> useful = disjuncts.stream()
                .filter(it -> !invariant.contains(it.canonical())
                        && !invariant.contains(it.not().canonical()))
                .toList();
        List<Boolean> changes = useful.stream().map(this::isAboutChange).toList();
        List<Guess> found = new ArrayList<>();
        for (int j = 0; j < useful.size() && found.size() < MAX_DISJUNCTIONS; j++) {
            deadline.check();
            for (int i = 0; i < j; i++) {
                if ((changes.get(i) || changes.get(j)) && cover(List.of(useful.get(i), useful.get(j)))) {
                    found.addAll(disjunction(List.of(useful.get(i), useful.get(j))));
                }
            }
        }
        return found;
    }

    /** Disjunctions of three, of which two are tests of the program as they stand, or negated. */
    List<Guess> triples(List<Prop> disjuncts) {
        List<Prop> tests = literals.mentioned().stream()
                .limit(MAX_PHASES)
                .flatMap(it -> Stream.of(it, it.not()))
                .toList();
        List<Guess> found = new ArrayList<>();
        for (int j = 0; j < tests.size() && found.size() < MAX_DISJUNCTIONS; j++) {
            for (Prop a : tests.subList(0, j - j % 2)) {
                deadline.check();
                Prop b = tests.get(j);
                if (cover(List.of(a, b))) {
                    continue;
                }
                Set<Prop> thirds = new LinkedHashSet<>(equationsWhere(a.or(b).not()));
                thirds.addAll(disjuncts);
                for (Prop c : thirds) {
                    if (cover(List.of(a, b, c)) && !cover(List.of(a, c)) && !cover(List.of(b, c))) {
                        found.addAll(disjunction(List.of(a, b, c)));
                    }
                }
            }
        }
        return found;
    }

    private static List<Guess> disjunction(List<Prop> parts) {
        Prop either = Prop.junction(false, parts);
        boolean hasOneSubject =
                either.comparisons().map(Prop.Comparison::subject).distinct().count() == 1;
        return hasOneSubject && Simplifier.simplify(either).parts(false).size() < 2
                ? List.of()
                : List.of(new Guess(either));
    }

    private boolean cover(List<Prop> parts) {
        BitSet some = new BitSet();
        parts.forEach(part -> some.or(truth(part)));
        return some.cardinality() == samples.size();
    }
}
