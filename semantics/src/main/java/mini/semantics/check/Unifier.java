package mini.semantics.check;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mini.semantics.check.TypeNode.Shape;
import mini.semantics.value.Stuck;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/** Unification, generalisation and instantiation, by levels. It refuses to go on once the types have blown up. */
@SuppressWarnings("ReferenceEquality") // A type is a node of a graph.
final class Unifier {
    private static final long FIRST_BUDGET = 2_000_000;
    private static final long BUDGET_PER_TERM = 100;

    /** The parts of two types that cannot be made equal. */
    record Clash(TypeNode expected, TypeNode actual) {}

    private final List<TypeNode> linked = new ArrayList<>();
    private final List<TypeNode> comparables = new ArrayList<>();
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
        Cancellation.poll();
        if (--budget < 0) {
            throw tooLarge(place);
        }
    }

    static Stuck tooLarge(Span span) {
        return new Stuck(new Diagnostic(Diagnostic.Kind.LIMIT, span, "the types here grow too large to work with")
                .withHint("each definition that uses the one before it twice can square the size of its type"));
    }

    TypeNode variable(Span span) {
        return new TypeNode(Shape.VARIABLE, new Diagnostic.Note(span, "it is compared here"), level);
    }

    /** It is never generalised, and is {@code int} if nothing decides it. */
    TypeNode comparable(Span span) {
        TypeNode variable = variable(span);
        variable.level = 0;
        variable.comparable = true;
        comparables.add(variable);
        return variable;
    }

    void defaultComparables() {
        for (TypeNode variable : comparables) {
            if (variable.resolved().shape == Shape.VARIABLE) {
                variable.resolved().link = base(true, variable.origin.span(), variable.origin.message());
            }
        }
    }

    static TypeNode base(boolean isInt, Span span, String reason) {
        return new TypeNode(isInt ? Shape.INT : Shape.BOOL, new Diagnostic.Note(span, reason), 0);
    }

    static TypeNode arrow(TypeNode parameter, TypeNode result, Span span, String reason) {
        return new TypeNode(
                Shape.ARROW,
                new Diagnostic.Note(span, reason),
                Math.max(parameter.resolved().level, result.resolved().level),
                parameter,
                result);
    }

    /** Makes the types equal, or else leaves them as they were. */
    Optional<Clash> unify(TypeNode expected, TypeNode actual) {
        linked.clear();
        Clash clash = merge(expected, actual);
        if (clash != null) {
            linked.forEach(type -> type.link = null);
        }
        return Optional.ofNullable(clash);
    }

    private @Nullable Clash merge(TypeNode first, TypeNode second) {
        spend();
        TypeNode expected = first.resolved();
        TypeNode actual = second.resolved();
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

    private boolean bind(TypeNode variable, TypeNode type) {
        traversal++;
        if ((variable.comparable && type.shape == Shape.ARROW) || occursOrLower(variable, type)) {
            return false;
        }
        link(variable, type);
        return true;
    }

    private void link(TypeNode from, TypeNode to) {
        from.link = to;
        linked.add(from);
    }

    /** The occurs check. On its way it lowers levels to the variable's, as the type is now visible wherever that is. */
    private boolean occursOrLower(TypeNode variable, TypeNode type) {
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
    Scheme generalised(Supplier<TypeNode> definition) {
        level++;
        TypeNode type = definition.get().resolved();
        level--;
        List<TypeNode> quantified = new ArrayList<>(0);
        generalise(type, quantified);
        return new Scheme(quantified, type);
    }

    private int generalise(TypeNode type, List<TypeNode> quantified) {
        if (type.level > level && type.level != TypeNode.GENERIC) {
            spend();
            if (type.shape == Shape.ARROW) {
                type.level = Math.max(generalise(type.parameter(), quantified), generalise(type.result(), quantified));
            } else {
                type.level = TypeNode.GENERIC;
                quantified.add(type);
            }
        }
        return type.level;
    }

    TypeNode instantiate(TypeNode scheme) {
        return scheme.resolved().level == TypeNode.GENERIC ? copy(scheme.resolved(), new IdentityHashMap<>()) : scheme;
    }

    private TypeNode copy(TypeNode type, IdentityHashMap<TypeNode, TypeNode> copies) {
        TypeNode copy = type.level == TypeNode.GENERIC ? copies.get(type) : type;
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
