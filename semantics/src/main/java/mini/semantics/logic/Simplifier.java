package mini.semantics.logic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import mini.syntax.text.Cancellation;

/** Shortens a proposition towards what a person would write. No division moves before the test of its divisor. */
public final class Simplifier {
    private static final int MAX_COMPARISONS_FOR_SOLVER = 40;

    private Simplifier() {}

    public static Prop simplify(Prop prop) {
        return simplify(prop, new Facts());
    }

    private static Prop simplify(Prop prop, Facts outer) {
        if (!(prop instanceof Prop.Junction(boolean needsAll, List<Prop> parts))) {
            return outer.reduce(prop);
        }
        Cancellation.poll();
        Facts facts = new Facts(outer);
        List<Prop> kept = new ArrayList<>();
        for (Prop part : grouped(needsAll, parts)) {
            Prop shorter = Facts.onlySubject(part).isPresent() ? facts.reduce(part) : simplify(part, facts);
            facts.learn(needsAll ? shorter : shorter.not());
            kept.add(shorter);
        }
        Prop result = Prop.junction(needsAll, kept);
        return Prop.junction(needsAll, grouped(needsAll, result.parts(needsAll)));
    }

    /** Joins the parts about the same subject, and puts those that cannot fail first, where they help most. */
    private static List<Prop> grouped(boolean needsAll, List<Prop> parts) {
        SequencedMap<Prop, List<Prop>> groups = new LinkedHashMap<>();
        Map<Polynomial, Prop> firstAbout = new HashMap<>();
        for (Prop part : parts) {
            Prop first = Facts.onlySubject(part)
                    .map(subject -> firstAbout.computeIfAbsent(subject, _ -> part))
                    .orElse(part);
            groups.computeIfAbsent(first, _ -> new ArrayList<>()).add(part);
        }
        return groups.values().stream()
                .map(group -> joined(Prop.junction(needsAll, group)))
                .sorted(Comparator.comparing(part -> Facts.onlySubject(part).isEmpty() || mayFail(part)))
                .toList();
    }

    private static Prop joined(Prop prop) {
        Optional<Polynomial> subject = Facts.onlySubject(prop);
        if (subject.isEmpty()) {
            return prop;
        }
        IntSet values = Facts.valuesFor(prop);
        Optional<Prop.Comparison> asWritten =
                prop.comparisons().filter(one -> one.values().equals(values)).findFirst();
        Prop described = asWritten.isPresent() ? asWritten.get() : values.describe(subject.get());
        return described.comparisons().count() < prop.comparisons().count() ? described : prop;
    }

    /** {@code (b ∧ yes) ∨ (¬b ∧ no)}, with what both sides say taken out. */
    public static Prop byCases(Prop condition, Prop yes, Prop no) {
        if (yes.equals(no) && !mayFail(yes)) {
            return yes;
        }
        Set<Prop> other = new HashSet<>(no.parts(true));
        Set<Prop> common = new LinkedHashSet<>(yes.parts(true));
        common.removeIf(part -> !other.contains(part) || mayFail(part));
        Prop restOfYes = Prop.all(
                yes.parts(true).stream().filter(part -> !common.contains(part)).toList());
        Prop restOfNo = Prop.all(
                no.parts(true).stream().filter(part -> !common.contains(part)).toList());
        Prop cases;
        if (restOfYes.isTrue() || restOfNo.isTrue()) {
            cases = restOfYes.isTrue() ? condition.or(restOfNo) : condition.implies(restOfYes);
        } else {
            cases = condition.and(restOfYes).or(condition.not().and(restOfNo));
        }
        return Prop.all(List.copyOf(common)).and(cases);
    }

    /** Whether it may be undefined, as a division by an unknown is. */
    public static boolean mayFail(Prop prop) {
        return Atom.within(List.of(prop)).stream().anyMatch(Atom::mayFail);
    }

    /** Also drops each comparison that the solver shows to make no difference. */
    public static Prop simplify(Prop prop, Solver solver) {
        long size = prop.comparisons().count();
        boolean sharesAtoms = prop.comparisons()
                        .flatMap(one -> one.left().atoms().stream())
                        .distinct()
                        .count()
                < prop.comparisons()
                        .map(Prop.Comparison::subject)
                        .distinct()
                        .mapToLong(one -> one.atoms().size())
                        .sum();
        boolean divides =
                Atom.within(List.of(prop)).stream().anyMatch(atom -> !(atom.meaning() instanceof Atom.Unknown));
        boolean mayHelp = size <= MAX_COMPARISONS_FOR_SOLVER && (sharesAtoms || divides) && !mayFail(prop);
        return mayHelp ? simplify(needed(prop, Prop.of(true), solver)) : prop;
    }

    /** {@code context} is when the proposition decides the whole formula. */
    private static Prop needed(Prop prop, Prop context, Solver solver) {
        if (!(prop instanceof Prop.Junction(boolean needsAll, List<Prop> parts))) {
            if (solver.isImpossible(Query.of(context.and(prop.not())))) {
                return Prop.of(true);
            }
            return solver.isImpossible(Query.of(context.and(prop))) ? Prop.of(false) : prop;
        }
        List<Prop> kept = new ArrayList<>(parts);
        for (int i = kept.size() - 1; i >= 0; i--) {
            Prop part = kept.remove(i);
            Prop others = Prop.junction(needsAll, kept);
            kept.add(i, needed(part, context.and(needsAll ? others : others.not()), solver));
        }
        return Prop.junction(needsAll, kept);
    }
}
