package mini.semantics.infer;

import static mini.syntax.tree.BinaryOperator.*;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mini.semantics.logic.Model;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Query;
import mini.semantics.logic.Readback;
import mini.semantics.logic.Replacement;
import mini.semantics.value.State;
import mini.syntax.tree.BinaryOperator;

/** The families of single comparisons from which the guesses for one loop are made. */
final class Literals {
    private static final List<BinaryOperator> ORDERS = List.of(LESS_EQUAL, GREATER_EQUAL, LESS, GREATER);
    private static final List<BinaryOperator> ALL = List.of(LESS_EQUAL, GREATER_EQUAL, LESS, GREATER, EQUAL, NOT_EQUAL);
    private static final int MAX_VARIABLES = 12;
    private static final int MAX_COMPARISONS = 30;
    private static final int MAX_NUMBERS = 10;
    private static final int MAX_MODULUS = 100;

    private final Loop loop;
    private final Clues clues;
    private final List<Polynomial> changing;
    private final List<Polynomial> variables;
    private final List<Prop.Comparison> mentioned;

    Literals(Loop loop, Clues clues, List<Query> goals) {
        this.loop = loop;
        this.clues = clues;
        this.changing = unknowns(loop.changing());
        this.variables = unknowns(loop.fixedFirst().reversed());
        List<Prop.Comparison> written = Stream.concat(
                        Stream.of(loop.test()),
                        Stream.concat(clues.assertions().stream(), clues.tests().stream())
                                .map(clues.reader()))
                .flatMap(Prop::comparisons)
                .toList();
        this.mentioned = Stream.of(
                        written.stream(), seenFromHead(goals), written.stream().flatMap(this::ofCounters))
                .flatMap(group -> group)
                .filter(it -> loop.variables().containsAll(it.unknowns()) && Readback.isPlain(it))
                .distinct()
                .limit(MAX_COMPARISONS)
                .toList();
    }

    private List<Polynomial> unknowns(List<String> names) {
        return names.stream().limit(MAX_VARIABLES).map(clues.atoms()::unknown).toList();
    }

    /** The comparisons that are made after the head, in terms of the values that the variables have there. */
    private Stream<Prop.Comparison> seenFromHead(List<Query> goals) {
        Map<String, Polynomial> names = new HashMap<>();
        for (String name : loop.fixedFirst().reversed()) {
            Polynomial value = loop.inside().values().getOrDefault(name, Polynomial.ZERO);
            value.unknowns().stream()
                    .filter(unknown -> value.equals(clues.atoms().unknown(unknown)))
                    .forEach(unknown -> names.putIfAbsent(unknown, clues.atoms().unknown(name)));
        }
        Replacement back = new Replacement(clues.atoms(), names);
        return goals.stream()
                .flatMap(goal -> goal.claims().getLast().withConditions().stream())
                .filter(it -> Readback.isPlain(it) && names.keySet().containsAll(it.unknowns()))
                .flatMap(it -> back.in(it).comparisons());
    }

    /** A test such as {@code n % 2 = 0}, of a variable that stays as it is, put to each that changes. */
    private Stream<Prop.Comparison> ofCounters(Prop.Comparison test) {
        List<String> names = List.copyOf(test.unknowns());
        if (names.size() != 1
                || loop.changed().contains(names.getFirst())
                || test.left().isLinear()) {
            return Stream.empty();
        }
        return changing.stream()
                .flatMap(counter -> new Replacement(clues.atoms(), Map.of(names.getFirst(), counter))
                        .in(test)
                        .comparisons());
    }

    /** What textbooks say first, the tightest first: {@code i <= n} and {@code i <= n + 1} for the test {@code i < n}. */
    static List<Prop> boundsOfTest(Loop loop) {
        List<Prop> found = new ArrayList<>();
        for (int offset = 0; offset <= 1; offset++) {
            for (Prop.Comparison test : loop.test().comparisons().toList()) {
                if (test.left().isLinear() && loop.variables().containsAll(test.unknowns())) {
                    found.addAll(varied(test, List.of(LESS_EQUAL), offset));
                    found.addAll(varied(test, List.of(GREATER_EQUAL), -offset));
                }
            }
        }
        return found;
    }

    List<Prop.Comparison> mentioned() {
        return mentioned;
    }

    private static List<Prop> comparing(Polynomial left, List<BinaryOperator> operators, Polynomial right) {
        return operators.stream()
                .map(operator -> Prop.compare(left, operator, right))
                .toList();
    }

    private static List<Prop> varied(Prop.Comparison comparison, List<BinaryOperator> operators, int offset) {
        return comparing(
                comparison.left(), operators, Polynomial.of(comparison.right().add(BigInteger.valueOf(offset))));
    }

    /** The program's own comparisons with every operator. */
    List<Prop> ofProgram() {
        return mentioned.stream().flatMap(it -> varied(it, ALL, 0).stream()).toList();
    }

    /** The same with the bound passed by one, as {@code i <= n + 1} is for the test {@code i <= n}. */
    List<Prop> nextToProgram() {
        return mentioned.stream()
                .flatMap(it -> Stream.concat(
                        varied(it, List.of(LESS_EQUAL), 1).stream(), varied(it, List.of(GREATER_EQUAL), -1).stream()))
                .toList();
    }

    List<Prop> signs() {
        return variables.stream()
                .flatMap(it -> comparing(it, ORDERS, Polynomial.ZERO).stream())
                .toList();
    }

    List<Prop> orders() {
        return pairs(false).stream()
                .flatMap(it -> comparing(it, ORDERS, Polynomial.ZERO).stream())
                .toList();
    }

    List<Prop> sameValues() {
        return pairs(false).stream().map(it -> Prop.equal(it, Polynomial.ZERO)).toList();
    }

    /** The differences or the sums of two variables, of which at least one changes. */
    List<Polynomial> pairs(boolean areSums) {
        List<Polynomial> found = new ArrayList<>();
        for (int i = 0; i < changing.size(); i++) {
            for (Polynomial other : variables) {
                if (!changing.subList(0, i + 1).contains(other)) {
                    found.add(
                            areSums
                                    ? changing.get(i).plus(other)
                                    : changing.get(i).minus(other));
                }
            }
        }
        return found;
    }

    /** Each variable that changes against each number of the program. */
    List<Prop> bounds() {
        return changing.stream()
                .flatMap(it -> clues.numbers().stream()
                        .limit(MAX_NUMBERS)
                        .flatMap(number ->
                                comparing(it, List.of(LESS_EQUAL, GREATER_EQUAL), Polynomial.of(number)).stream()))
                .toList();
    }

    /** The least and the greatest value that the runs showed, and the program's numbers, as bounds on sums. */
    List<Prop> ranges(List<Model> samples) {
        Set<Polynomial> subjects = new LinkedHashSet<>(changing);
        mentioned.forEach(it -> subjects.add(it.subject()));
        subjects.addAll(pairs(false));
        subjects.addAll(pairs(true));
        List<Prop> found = new ArrayList<>();
        for (Polynomial subject : subjects.stream().filter(Polynomial::isLinear).toList()) {
            Set<BigInteger> limits = new LinkedHashSet<>(List.of(BigInteger.ZERO));
            samples.stream()
                    .map(model -> model.valueOf(subject))
                    .min(BigInteger::compareTo)
                    .ifPresent(limits::add);
            samples.stream()
                    .map(model -> model.valueOf(subject))
                    .max(BigInteger::compareTo)
                    .ifPresent(limits::add);
            clues.numbers().stream()
                    .limit(MAX_NUMBERS)
                    .forEach(number -> limits.addAll(List.of(number, number.negate(), number.add(BigInteger.ONE))));
            limits.forEach(limit ->
                    found.addAll(comparing(subject, List.of(LESS_EQUAL, GREATER_EQUAL), Polynomial.of(limit))));
        }
        // A step of k can pass the bound of the test by k - 1.
        loop.test()
                .comparisons()
                .filter(mentioned::contains)
                .forEach(test -> clues.numbers().stream()
                        .filter(step -> step.abs().compareTo(BigInteger.valueOf(MAX_MODULUS)) <= 0)
                        .limit(MAX_NUMBERS)
                        .forEach(step -> {
                            found.addAll(varied(
                                    test, List.of(LESS, LESS_EQUAL), step.abs().intValue()));
                            found.addAll(varied(
                                    test,
                                    List.of(GREATER, GREATER_EQUAL),
                                    -step.abs().intValue()));
                        }));
        return found;
    }

    /** That a variable, or the difference or the sum of two, keeps its remainder. */
    List<Prop> congruences(List<Model> samples) {
        List<Prop> found = new ArrayList<>();
        List<Polynomial> subjects = new ArrayList<>(changing);
        subjects.addAll(pairs(false));
        for (Polynomial subject : samples.isEmpty() ? List.<Polynomial>of() : subjects) {
            BigInteger first = samples.getFirst().valueOf(subject);
            BigInteger modulus = samples.stream()
                    .map(model -> model.valueOf(subject).subtract(first))
                    .reduce(BigInteger.ZERO, BigInteger::gcd);
            if (modulus.compareTo(BigInteger.ONE) > 0 && modulus.compareTo(BigInteger.valueOf(MAX_MODULUS)) <= 0) {
                Polynomial multiple = subject.minus(Polynomial.of(first.mod(modulus)));
                found.add(
                        Prop.equal(clues.atoms().apply(REMAINDER, multiple, Polynomial.of(modulus)), Polynomial.ZERO));
            }
        }
        return found;
    }

    List<Prop> equations(List<State> states, int degree) {
        return Equalities.in(states, loop.fixedFirst(), degree, clues.atoms());
    }

    /** Each equation, and each of its halves: what starts equal may then move one way only. */
    static List<Prop> withHalves(List<Prop> equations) {
        return equations.stream()
                .flatMap(Prop::comparisons)
                .flatMap(it -> varied(it, List.of(EQUAL, LESS_EQUAL, GREATER_EQUAL), 0).stream())
                .toList();
    }
}
