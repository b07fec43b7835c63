package mini.semantics.value;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;

/**
 * Capture-avoiding substitution of values. The value of a recursive function is written {@code letfun f x = t in f}.
 * One instance remembers the free variables of the terms that it has met, so it does not walk them again.
 */
public final class Substitution {
    private static final int MAX_REMEMBERED = 100_000;

    private IdentityHashMap<Term, Set<String>> freeVariables = new IdentityHashMap<>();

    /** The value that {@code letfun} binds. */
    public static Term.LetFun recursiveValue(Term.LetFun let) {
        Term self = new Term.Var(let.name().text(), let.name().span());
        return new Term.LetFun(
                let.name(), let.type(), let.function(), self, let.function().span());
    }

    public static boolean isRecursiveValue(Term term) {
        return term instanceof Term.LetFun let
                && let.body() instanceof Term.Var body
                && body.name().equals(let.name().text());
    }

    /** A value as a term, placed at {@code span} if it has no place of its own. A closure's environment is put in. */
    public Term term(Value value, Span span) {
        return switch (value) {
            case Value.Int(BigInteger number) -> new Term.Num(number, span);
            case Value.Bool(boolean truth) -> new Term.Bool(truth, span);
            case Value.Code(Term term) -> term;
            case Value.Closure(Optional<Name> self, Term.Fun function, Environment environment) ->
                close(
                        self.<Term>map(name -> recursiveValue(
                                        new Term.LetFun(name, Optional.empty(), function, function, span)))
                                .orElse(function),
                        environment);
        };
    }

    /** The term with each variable that the environment binds replaced by its value. */
    public Term close(Term term, Environment environment) {
        Map<String, Term> values = new HashMap<>();
        for (String name : free(term)) {
            environment.get(name).ifPresent(value -> values.put(name, term(value, term.span())));
        }
        return substitute(term, values);
    }

    /** {@code term{value/name}}. */
    public Term apply(Term term, String name, Term value) {
        if (freeVariables.size() > MAX_REMEMBERED) {
            IdentityHashMap<Term, Set<String>> fresh = new IdentityHashMap<>();
            fresh.put(term, free(term));
            freeVariables = fresh;
        }
        return substitute(term, Map.of(name, value));
    }

    /** The body of a function value with the argument put in, or nothing if the term is not a function. */
    public Optional<Term> call(Term function, Term argument) {
        if (function instanceof Term.LetFun let) {
            Term.Fun unfolded = (Term.Fun) apply(let.function(), let.name().text(), let);
            return Optional.of(apply(unfolded.body(), unfolded.parameter().text(), argument));
        }
        return function instanceof Term.Fun plain
                ? Optional.of(apply(plain.body(), plain.parameter().text(), argument))
                : Optional.empty();
    }

    private Term substitute(Term term, Map<String, Term> values) {
        if (Collections.disjoint(free(term), values.keySet())) {
            return term;
        }
        Span span = term.span();
        return switch (term) {
            case Term.Num _, Term.Bool _ -> term;
            case Term.Var variable -> placed(requireNonNull(values.get(variable.name())), span);
            case Term.Unary unary -> new Term.Unary(unary.operator(), substitute(unary.operand(), values), span);
            case Term.Binary binary ->
                new Term.Binary(
                        binary.operator(), substitute(binary.left(), values), substitute(binary.right(), values), span);
            case Term.If branch ->
                new Term.If(
                        substitute(branch.condition(), values),
                        substitute(branch.thenBranch(), values),
                        substitute(branch.elseBranch(), values),
                        span);
            case Term.Apply apply ->
                new Term.Apply(substitute(apply.function(), values), substitute(apply.argument(), values), span);
            case Term.Fun function -> {
                Binder binder = under(function.parameter(), free(function.body()), values);
                yield new Term.Fun(
                        binder.name(), function.parameterType(), substitute(function.body(), binder.values()), span);
            }
            case Term.Let let -> {
                Binder binder = under(let.name(), free(let.body()), values);
                yield new Term.Let(
                        binder.name(), substitute(let.value(), values), substitute(let.body(), binder.values()), span);
            }
            case Term.LetFun let -> {
                Binder binder = under(let.name(), union(free(let.function()), free(let.body())), values);
                Term.Fun function = (Term.Fun) substitute(let.function(), binder.values());
                yield new Term.LetFun(
                        binder.name(), let.type(), function, substitute(let.body(), binder.values()), span);
            }
        };
    }

    /** A literal takes the place of the variable, so that errors point at the use. */
    private static Term placed(Term value, Span span) {
        return switch (value) {
            case Term.Num number -> new Term.Num(number.value(), span);
            case Term.Bool bool -> new Term.Bool(bool.value(), span);
            default -> value;
        };
    }

    private record Binder(Name name, Map<String, Term> values) {}

    /** The substitution to use below a binder, which is renamed if it would capture a variable of the values. */
    private Binder under(Name bound, Set<String> freeInScope, Map<String, Term> values) {
        Map<String, Term> inner = new HashMap<>(values);
        inner.remove(bound.text());
        inner.keySet().retainAll(freeInScope);
        Set<String> incoming = new HashSet<>();
        inner.values().forEach(value -> incoming.addAll(free(value)));
        if (!incoming.contains(bound.text())) {
            return new Binder(bound, inner);
        }
        String fresh = bound.text();
        while (incoming.contains(fresh) || freeInScope.contains(fresh)) {
            fresh += "'";
        }
        inner.put(bound.text(), new Term.Var(fresh, bound.span()));
        return new Binder(new Name(fresh, bound.span()), inner);
    }

    public Set<String> free(Term term) {
        Set<String> free = freeVariables.get(term);
        if (free == null) {
            free = switch (term) {
                case Term.Num _, Term.Bool _ -> Set.of();
                case Term.Var variable -> Set.of(variable.name());
                case Term.Unary unary -> free(unary.operand());
                case Term.Binary binary -> union(free(binary.left()), free(binary.right()));
                case Term.If branch ->
                    union(free(branch.condition()), union(free(branch.thenBranch()), free(branch.elseBranch())));
                case Term.Apply apply -> union(free(apply.function()), free(apply.argument()));
                case Term.Fun function -> without(free(function.body()), function.parameter());
                case Term.Let let -> union(free(let.value()), without(free(let.body()), let.name()));
                case Term.LetFun let -> without(union(free(let.function()), free(let.body())), let.name());
            };
            freeVariables.put(term, free);
        }
        return free;
    }

    private static Set<String> union(Set<String> a, Set<String> b) {
        if (a.containsAll(b) || b.containsAll(a)) {
            return a.size() >= b.size() ? a : b;
        }
        Set<String> both = new HashSet<>(a);
        both.addAll(b);
        return both;
    }

    private static Set<String> without(Set<String> names, Name bound) {
        if (!names.contains(bound.text())) {
            return names;
        }
        Set<String> rest = new HashSet<>(names);
        rest.remove(bound.text());
        return rest;
    }
}
