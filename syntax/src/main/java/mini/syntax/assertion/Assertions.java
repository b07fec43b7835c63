package mini.syntax.assertion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.Set;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Expr;

/** Conversions, variables and substitution. */
public final class Assertions {
    private Assertions() {}

    public static Assertion of(Expr expr) {
        return switch (expr) {
            case Expr.Num it -> new Assertion.Num(it.value(), it.span());
            case Expr.Bool it -> new Assertion.Bool(it.value(), it.span());
            case Expr.Var it -> new Assertion.Var(it.name(), it.span());
            case Expr.Unary it -> new Assertion.Unary(it.operator(), of(it.operand()), it.span());
            case Expr.Binary it -> new Assertion.Binary(it.operator(), of(it.left()), of(it.right()), it.span());
            case Expr.Rand _ -> throw new IllegalArgumentException("Curly has no assertions");
        };
    }

    /** The same as an expression of the exported tree, if it uses nothing that those lack. */
    public static Optional<Expr> asExpr(Assertion assertion) {
        return switch (assertion) {
            case Assertion.Num it -> Optional.of(new Expr.Num(it.value(), it.span()));
            case Assertion.Bool it -> Optional.of(new Expr.Bool(it.value(), it.span()));
            case Assertion.Var it -> Optional.of(new Expr.Var(it.name(), it.span()));
            case Assertion.Unary it ->
                asExpr(it.operand()).map(operand -> new Expr.Unary(it.operator(), operand, it.span()));
            case Assertion.Binary it -> {
                Optional<Expr> left = asExpr(it.left());
                Optional<Expr> right = asExpr(it.right());
                yield left.flatMap(a -> right.map(b -> new Expr.Binary(it.operator(), a, b, it.span())));
            }
            case Assertion.Chain _, Assertion.Iff _, Assertion.Call _, Assertion.Quantified _ -> Optional.empty();
        };
    }

    /** The assertion and all those inside it, in source order. */
    public static List<Assertion> parts(Assertion assertion) {
        List<Assertion> all = new ArrayList<>();
        ArrayDeque<Assertion> pending = new ArrayDeque<>(List.of(assertion));
        while (!pending.isEmpty()) {
            all.add(pending.pop());
            all.getLast().children().reversed().forEach(pending::push);
        }
        return all;
    }

    /** What it says with {@code &&}, {@code and} or a chain, one by one. */
    public static List<Assertion> conjuncts(Assertion assertion) {
        List<Assertion> all = new ArrayList<>();
        if (assertion instanceof Assertion.Binary it
                && (it.operator() == BinaryOperator.AND || it.operator() == BinaryOperator.AND_THEN)) {
            all.addAll(conjuncts(it.left()));
            all.addAll(conjuncts(it.right()));
        } else if (assertion instanceof Assertion.Chain(var terms, var comparisons, var span)) {
            for (int i = 0; i < comparisons.size(); i++) {
                all.add(new Assertion.Binary(comparisons.get(i), terms.get(i), terms.get(i + 1), span));
            }
        } else {
            all.add(assertion);
        }
        return all;
    }

    /** The mentions of variables that no quantifier binds. */
    public static List<Assertion.Var> freeMentions(Assertion assertion) {
        List<Assertion.Var> found = new ArrayList<>();
        collectFree(assertion, new ArrayList<>(), found);
        return found;
    }

    private static void collectFree(Assertion assertion, List<String> bound, List<Assertion.Var> found) {
        if (assertion instanceof Assertion.Var variable && !bound.contains(variable.name())) {
            found.add(variable);
        } else if (assertion instanceof Assertion.Quantified quantified) {
            bound.add(quantified.variable());
            collectFree(quantified.body(), bound, found);
            bound.removeLast();
        } else {
            for (Assertion child : assertion.children()) {
                collectFree(child, bound, found);
            }
        }
    }

    public static SequencedSet<String> variables(Assertion assertion) {
        SequencedSet<String> names = new LinkedHashSet<>();
        freeMentions(assertion).forEach(variable -> names.add(variable.name()));
        return names;
    }

    /** Q[x ↦ a] for all the variables at once. A quantifier's variable is renamed where it would capture. */
    public static Assertion substitute(Assertion assertion, Map<String, Assertion> values) {
        if (assertion instanceof Assertion.Var variable) {
            return values.getOrDefault(variable.name(), variable);
        } else if (assertion instanceof Assertion.Quantified it) {
            Map<String, Assertion> inner = new HashMap<>(values);
            Set<String> taken = new HashSet<>();
            for (String free : variables(it)) {
                taken.addAll(variables(values.getOrDefault(free, new Assertion.Var(free))));
            }
            String name = it.variable();
            while (taken.contains(name)) {
                name += "'";
            }
            inner.put(it.variable(), new Assertion.Var(name));
            return new Assertion.Quantified(it.isUniversal(), name, substitute(it.body(), inner), it.span());
        }
        List<Assertion> children = new ArrayList<>();
        for (Assertion child : assertion.children()) {
            children.add(substitute(child, values));
        }
        return assertion.withChildren(children);
    }
}
