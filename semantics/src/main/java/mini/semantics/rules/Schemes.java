package mini.semantics.rules;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Phrases;
import mini.semantics.judgment.Sort;
import mini.semantics.judgment.Table;
import mini.semantics.rules.SideConditions.Outcome;

/** Hindley and Milner's {@code gen} and {@code inst}. */
final class Schemes {
    private static final int LETTERS = 26;

    private final Unifier unifier;
    private final boolean inferring;
    private final Set<Phrase> taken = new HashSet<>();

    Schemes(Unifier unifier, boolean inferring) {
        this.unifier = unifier;
        this.inferring = inferring;
    }

    /** Keeps new type variables apart from those of a judgment. */
    void avoid(Judgment typing) {
        Phrases.walk(typing.context(), taken::add);
        Phrases.walk(typing.result(), taken::add);
    }

    Outcome instantiate(Phrase scheme, Phrase type) {
        Phrase known = unifier.resolve(scheme);
        return known instanceof Phrase.Unknown
                ? Outcome.WAITS
                : Outcome.of(unifier.unify(type, opened(known, new HashMap<>())));
    }

    /** The scheme's type, with a fresh unknown for each of its variables. */
    private Phrase opened(Phrase scheme, Map<Phrase, Phrase> unknowns) {
        if (scheme instanceof Node node && node.is(Form.FORALL)) {
            unknowns.put(node.part(0), unifier.fresh(Sort.TYPE));
            return opened(node.part(1), unknowns);
        }
        return Phrases.rewrite(scheme, part -> unknowns.getOrDefault(part, part));
    }

    /** Inference quantifies all that it may. A derivation may quantify less. */
    Outcome generalise(Phrase context, Phrase type, Phrase scheme) {
        Phrase knownContext = unifier.resolve(context);
        Phrase knownType = unifier.resolve(type);
        Phrase stated = unifier.resolve(scheme);
        if (inferring && stated instanceof Phrase.Unknown) {
            return Outcome.of(unifier.unify(stated, mostGeneral(knownContext, knownType)));
        } else if (!knownContext.isGround() || !knownType.isGround() || !stated.isGround()) {
            return Outcome.WAITS;
        }
        Map<Phrase, Phrase> quantified = new HashMap<>();
        Set<Phrase> unavailable = free(knownContext);
        unavailable.addAll(free(stated));
        return Outcome.of(unifier.unify(opened(stated, quantified), knownType)
                && quantified.values().stream()
                        .map(unifier::head)
                        .allMatch(it ->
                                it instanceof Phrase.Unknown || (it.is(Form.TYPE_VARIABLE) && unavailable.add(it))));
    }

    private Phrase mostGeneral(Phrase context, Phrase type) {
        Set<Phrase> variables = free(type);
        variables.removeAll(free(context));
        variables.removeIf(variable -> variable instanceof Phrase.Unknown unknown && unknown.sort() == Sort.BASE_TYPE);
        variables.forEach(this::name);
        Phrase scheme = type;
        for (Phrase variable : List.copyOf(variables).reversed()) {
            scheme = Node.of(Form.FORALL, variable, scheme);
        }
        return unifier.resolve(scheme);
    }

    /** Makes each unknown of a resolved phrase a type variable. An equality that nothing fixes is on integers. */
    void name(Phrase phrase) {
        for (Phrase variable : free(phrase)) {
            if (unifier.head(variable) instanceof Phrase.Unknown unknown) {
                unifier.unify(unknown, unknown.sort() == Sort.BASE_TYPE ? Node.of(Form.INT_TYPE) : newVariable());
            }
        }
    }

    private Phrase newVariable() {
        for (int number = 0; ; number++) {
            String name = "'" + (char) ('a' + number % LETTERS) + (number < LETTERS ? "" : number / LETTERS);
            Phrase variable = Node.of(Form.TYPE_VARIABLE, new Phrase.Name(name));
            if (taken.add(variable)) {
                return variable;
            }
        }
    }

    /** The type variables and unknowns that no ∀ binds. */
    private static Set<Phrase> free(Phrase phrase) {
        Set<Phrase> free = new LinkedHashSet<>();
        if (phrase instanceof Phrase.Unknown || phrase.is(Form.TYPE_VARIABLE)) {
            free.add(phrase);
        } else if (phrase instanceof Table table) {
            table.entries().values().forEach(value -> free.addAll(free(value)));
        } else if (phrase instanceof Node node) {
            node.parts().forEach(part -> free.addAll(free(part)));
            if (node.is(Form.FORALL)) {
                free.remove(node.part(0));
            }
        }
        return free;
    }
}
