package mini.semantics.check;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mini.semantics.check.Ty.Shape;
import mini.semantics.value.Stuck;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/** Unification, generalisation and instantiation, by levels. It refuses to go on once the types have blown up. */
@SuppressWarnings("ReferenceEquality") // A type is a node of a graph.
final class Unifier {
    private static final long FIRST_BUDGET = 2_000_000;
    private static final long BUDGET_PER_TERM = 100;

    /** The parts of two types that cannot be made equal. */
    record Clash(Ty expected, Ty actual) {}

    private final List<Ty> linked = new ArrayList<>();
    private final List<Ty> comparables = new ArrayList<>();
    private long budget = FIRST_BUDGET;
    private long traversal;
    private Span place = Span.NONE;
    private int level = 1;

    /** Notes the term being typed. */
    void enter(Span span) {
        place = span;
        budget += BUDGET_PER_TERM;
    }

    private void spend() {
        if (--budget < 0) {
            throw tooLarge(place);
        }
    }

    static Stuck tooLarge(Span span) {
        return new Stuck(new Diagnostic(Diagnostic.Kind.LIMIT, span, "the types here grow too large to work with")
                .withHint("each definition that uses the one before it twice can square the size of its type"));
    }

    Ty variable(Span span) {
        return new Ty(Shape.VARIABLE, new Diagnostic.Note(span, "it is compared here"), level);
    }

    /** It is never generalised, and is {@code int} if nothing decides it. */
    Ty comparable(Span span) {
        Ty variable = variable(span);
        variable.level = 0;
        variable.comparable = true;
        comparables.add(variable);
        return variable;
    }

    void defaultComparables() {
        for (Ty variable : comparables) {
            if (variable.resolved().shape == Shape.VARIABLE) {
                variable.resolved().link = base(true, variable.origin.span(), variable.origin.message());
            }
        }
    }

    static Ty base(boolean isInt, Span span, String reason) {
        return new Ty(isInt ? Shape.INT : Shape.BOOL, new Diagnostic.Note(span, reason), 0);
    }

    static Ty arrow(Ty parameter, Ty result, Span span, String reason) {
        return new Ty(
                Shape.ARROW,
                new Diagnostic.Note(span, reason),
                Math.max(parameter.resolved().level, result.resolved().level),
                parameter,
                result);
    }

    /** Makes the types equal, or else leaves them as they were. */
    Optional<Clash> unify(Ty expected, Ty actual) {
        linked.clear();
        Clash clash = merge(expected, actual);
        if (clash != null) {
            linked.forEach(type -> type.link = null);
        }
        return Optional.ofNullable(clash);
    }

    private @Nullable Clash merge(Ty first, Ty second) {
        spend();
        Ty expected = first.resolved();
        Ty actual = second.resolved();
        if (expected == actual) {
            return null;
        } else if (expected.shape == Shape.VARIABLE && (actual.shape != Shape.VARIABLE || !expected.comparable)) {
            return bind(expected, actual) ? null : new Clash(expected, actual);
        } else if (actual.shape == Shape.VARIABLE) {
            return bind(actual, expected) ? null : new Clash(expected, actual);
        } else if (expected.shape != actual.shape) {
            return new Clash(expected, actual);
        } else if (expected.shape != Shape.ARROW) {
            return null;
        }
        Clash clash = merge(expected.parameter(), actual.parameter());
        clash = clash != null ? clash : merge(expected.result(), actual.result());
        if (clash == null && actual.link == null && expected.resolved() != actual) {
            link(actual, expected.resolved());
        }
        return clash;
    }

    private boolean bind(Ty variable, Ty type) {
        traversal++;
        if ((variable.comparable && type.shape == Shape.ARROW) || occursOrLower(variable, type)) {
            return false;
        }
        link(variable, type);
        return true;
    }

    private void link(Ty from, Ty to) {
        from.link = to;
        linked.add(from);
    }

    /** The occurs check. On its way it lowers levels to the variable's, as the type is now visible wherever that is. */
    private boolean occursOrLower(Ty variable, Ty type) {
        if (type == variable) {
            return true;
        } else if (type.visit == traversal || type.level < variable.level) {
            return false;
        }
        spend();
        type.visit = traversal;
        boolean occurs = type.shape == Shape.ARROW
                && (occursOrLower(variable, type.parameter()) || occursOrLower(variable, type.result()));
        type.level = occurs ? type.level : variable.level;
        return occurs;
    }

    /** Types a definition, and generalises the variables that nothing outside it knows. */
    Ty generalised(Supplier<Ty> definition) {
        level++;
        Ty type = definition.get().resolved();
        level--;
        generalise(type);
        return type;
    }

    private int generalise(Ty type) {
        if (type.level > level && type.level != Ty.GENERIC) {
            spend();
            type.level = type.shape == Shape.ARROW
                    ? Math.max(generalise(type.parameter()), generalise(type.result()))
                    : Ty.GENERIC;
        }
        return type.level;
    }

    Ty instantiate(Ty scheme) {
        return scheme.resolved().level == Ty.GENERIC ? copy(scheme.resolved(), new IdentityHashMap<>()) : scheme;
    }

    private Ty copy(Ty type, IdentityHashMap<Ty, Ty> copies) {
        Ty copy = type.level == Ty.GENERIC ? copies.get(type) : type;
        if (copy == null) {
            spend();
            copy = type.shape == Shape.ARROW
                    ? arrow(
                            copy(type.parameter(), copies),
                            copy(type.result(), copies),
                            type.origin.span(),
                            type.origin.message())
                    : variable(type.origin.span());
            copies.put(type, copy);
        }
        return copy;
    }
}
