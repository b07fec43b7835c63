package mini.semantics.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;
import mini.syntax.tree.UnaryOperator;

/**
 * Random MiniFun programs, built by type, so they are well typed unless faults are asked for. They end, because a
 * recursive function only calls itself on its counter less one. Names come from a small pool, so they often shadow.
 */
public final class TermGenerator {
    private static final Type INT = new Type.Int(Span.NONE);
    private static final Type BOOL = new Type.Bool(Span.NONE);
    private static final Type INT_TO_INT = arrow(INT, INT);
    private static final List<Type> TYPES =
            List.of(INT, INT, INT, BOOL, INT_TO_INT, arrow(INT, INT_TO_INT), arrow(INT_TO_INT, INT));
    private static final List<String> NAMES = List.of("a", "b", "c", "f", "g");

    private final RandomChoices random;
    private final boolean annotated;
    private int recursionsLeft = 2;

    public TermGenerator(RandomChoices random, boolean annotated) {
        this.random = random;
        this.annotated = annotated;
    }

    /** A function from integers to integers. */
    public Term program() {
        return function("x", INT, term(INT, 4, Map.of("x", INT)));
    }

    private static Type arrow(Type parameter, Type result) {
        return new Type.Arrow(parameter, result, Span.NONE);
    }

    private Term term(Type type, int depth, Map<String, Type> scope) {
        if (random.fault()) {
            return random.oneIn(2) ? new Term.Var(random.pick(NAMES)) : leaf(random.pick(TYPES), scope);
        } else if (depth <= 0) {
            return leaf(type, scope);
        }
        return switch (random.below(10)) {
            case 0 ->
                new Term.If(term(BOOL, depth - 1, scope), term(type, depth - 1, scope), term(type, depth - 1, scope));
            case 1, 2 -> {
                String name = random.pick(NAMES);
                Type bound = random.pick(TYPES);
                yield new Term.Let(
                        name, term(bound, depth - 1, scope), term(type, depth - 1, with(scope, name, bound)));
            }
            case 3, 4 -> {
                Type argument = random.oneIn(3) ? random.pick(TYPES) : INT;
                yield new Term.Apply(
                        term(arrow(argument, type), depth - 1 - random.below(2), scope),
                        term(argument, depth - 2, scope));
            }
            case 5 -> type.equals(INT) && recursionsLeft > 0 ? recursion(depth, scope) : leaf(type, scope);
            default -> introduction(type, depth, scope);
        };
    }

    private Term introduction(Type type, int depth, Map<String, Type> scope) {
        return switch (type) {
            case Type.Int _
            when random.has(RandomChoices.Feature.ALL_OPERATORS) && random.oneIn(10) ->
                new Term.Unary(UnaryOperator.NEGATE, term(INT, depth - 1, scope));
            case Type.Int _ ->
                new Term.Binary(random.arithmetic(), term(INT, depth - 1, scope), term(INT, depth - 1, scope));
            case Type.Bool _ when random.oneIn(4) -> new Term.Unary(UnaryOperator.NOT, term(BOOL, depth - 1, scope));
            case Type.Bool _
            when random.oneIn(3) ->
                new Term.Binary(
                        random.logical(Language.MINIFUN), term(BOOL, depth - 1, scope), term(BOOL, depth - 1, scope));
            case Type.Bool _ ->
                new Term.Binary(random.comparison(), term(INT, depth - 1, scope), term(INT, depth - 1, scope));
            case Type.Arrow(Type parameter, Type result, var _) -> {
                String name = random.pick(NAMES);
                yield function(name, parameter, term(result, depth - 1, with(scope, name, parameter)));
            }
        };
    }

    private Term leaf(Type type, Map<String, Type> scope) {
        List<String> fitting = scope.entrySet().stream()
                .filter(entry -> entry.getValue().equals(type))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        if (!fitting.isEmpty() && !random.oneIn(4)) {
            return new Term.Var(random.pick(fitting));
        }
        return switch (type) {
            case Type.Int _ -> new Term.Num(random.number(), Span.NONE);
            case Type.Bool _ -> new Term.Bool(random.oneIn(2));
            case Type.Arrow _ -> introduction(type, 0, scope);
        };
    }

    /** {@code letfun r n = fun a => if n < 1 then … else … r (n - 1) … in r k …}, as a tail call or not. */
    private Term recursion(int depth, Map<String, Type> scope) {
        String name = "r" + recursionsLeft--;
        Map<String, Type> inner = with(with(scope, "n", INT), "a", INT);
        Term smaller = new Term.Binary(BinaryOperator.SUBTRACT, new Term.Var("n"), new Term.Num(1));
        Term call = new Term.Apply(new Term.Apply(new Term.Var(name), smaller), term(INT, depth - 2, inner));
        Term step = random.oneIn(2) ? call : new Term.Binary(random.arithmetic(), term(INT, depth - 2, inner), call);
        Term body = new Term.If(
                new Term.Binary(BinaryOperator.LESS, new Term.Var("n"), new Term.Num(1)),
                term(INT, depth - 2, inner),
                step);
        Term use = new Term.Apply(
                new Term.Apply(new Term.Var(name), new Term.Num(random.below(4))), term(INT, depth - 2, scope));
        Optional<Type> type = annotated ? Optional.of(arrow(INT, INT_TO_INT)) : Optional.empty();
        return new Term.LetFun(new Name(name), type, new Term.Fun("n", function("a", INT, body)), use, Span.NONE);
    }

    private Term function(String parameter, Type type, Term body) {
        return new Term.Fun(new Name(parameter), annotated ? Optional.of(type) : Optional.empty(), body, Span.NONE);
    }

    private static Map<String, Type> with(Map<String, Type> scope, String name, Type type) {
        Map<String, Type> larger = new HashMap<>(scope);
        larger.put(name, type);
        return larger;
    }
}
