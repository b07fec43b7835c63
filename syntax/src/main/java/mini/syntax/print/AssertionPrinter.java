package mini.syntax.print;

import java.util.List;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.assertion.MathFunction;
import mini.syntax.parse.Precedence;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.UnaryOperator;

/** Prints assertions with the parentheses that they need. */
public final class AssertionPrinter {
    private static final int EQUIVALENCE = Precedence.LOOSEST;
    private static final int POWER = Precedence.APPLICATION;

    private final Layout layout;
    private final Symbols symbols;

    AssertionPrinter(Layout layout, Symbols symbols) {
        this.layout = layout;
        this.symbols = symbols;
    }

    public static String text(Assertion assertion, Symbols symbols) {
        OneLine line = new OneLine();
        boolean usesWords =
                symbols.prefersWords() && Assertions.parts(assertion).stream().noneMatch(AssertionPrinter::mayFail);
        new AssertionPrinter(line, symbols).print(usesWords ? withWords(assertion) : assertion);
        return line.toString();
    }

    /** The words evaluate both sides, which makes a difference only where one can fail. */
    private static boolean mayFail(Assertion part) {
        return (part instanceof Assertion.Call call && call.function().isOperator())
                || (part instanceof Assertion.Binary it
                        && (it.operator() == BinaryOperator.DIVIDE || it.operator() == BinaryOperator.REMAINDER)
                        && !(it.right() instanceof Assertion.Num divisor
                                && divisor.value().signum() != 0));
    }

    private static Assertion withWords(Assertion assertion) {
        List<Assertion> parts =
                assertion.children().stream().map(AssertionPrinter::withWords).toList();
        if (assertion instanceof Assertion.Binary it
                && it.operator().isShortCircuit()
                && it.operator() != BinaryOperator.IMPLIES) {
            BinaryOperator word = it.operator() == BinaryOperator.AND_THEN ? BinaryOperator.AND : BinaryOperator.OR;
            return new Assertion.Binary(word, parts.getFirst(), parts.getLast());
        }
        return assertion.withChildren(parts);
    }

    void print(Assertion assertion) {
        print(assertion, Precedence.LOOSEST, true);
    }

    /** {@code last} says that nothing follows which a quantifier could swallow. */
    private void print(Assertion assertion, int needed, boolean last) {
        int level = level(assertion, last);
        boolean showsGrouping = symbols.showsAllParentheses() && needed > Precedence.LOOSEST && level < Precedence.ATOM;
        if (level < needed || showsGrouping) {
            layout.text("(");
            bare(assertion, true);
            layout.text(")");
        } else {
            bare(assertion, last);
        }
    }

    private static int level(Assertion assertion, boolean last) {
        return switch (assertion) {
            case Assertion.Binary it -> Precedence.of(it.operator(), Language.SIMP);
            case Assertion.Unary it -> Precedence.of(it.operator(), Language.SIMP);
            case Assertion.Chain _ -> Precedence.COMPARISON;
            case Assertion.Iff _ -> EQUIVALENCE;
            case Assertion.Quantified _ -> last ? Precedence.NEGATION : EQUIVALENCE;
            case Assertion.Call it -> it.function().isOperator() ? POWER : Precedence.ATOM;
            case Assertion.Num it -> it.value().signum() < 0 ? Precedence.PREFIX : Precedence.ATOM;
            case Assertion.Bool _, Assertion.Var _ -> Precedence.ATOM;
        };
    }

    private void bare(Assertion assertion, boolean last) {
        switch (assertion) {
            case Assertion.Num it -> layout.text(it.value().toString());
            case Assertion.Bool it -> layout.text(String.valueOf(it.value()));
            case Assertion.Var it -> layout.text(it.name());
            case Assertion.Unary it -> unary(it, last);
            case Assertion.Binary(BinaryOperator operator, Assertion left, Assertion right, var _) -> {
                int level = level(assertion, last);
                boolean groupsRight = operator == BinaryOperator.IMPLIES;
                print(left, groupsRight || operator.isComparison() ? level + 1 : level, false);
                infix(symbols.of(operator), right, groupsRight ? level : level + 1, last);
            }
            case Assertion.Chain(List<Assertion> terms, List<BinaryOperator> comparisons, var _) -> {
                print(terms.getFirst(), Precedence.SUM, false);
                for (int i = 0; i < comparisons.size(); i++) {
                    infix(symbols.of(comparisons.get(i)), terms.get(i + 1), Precedence.SUM, false);
                }
            }
            case Assertion.Iff it -> {
                print(it.left(), EQUIVALENCE + 1, false);
                infix(symbols.iff(), it.right(), EQUIVALENCE + 1, last);
            }
            case Assertion.Quantified it -> {
                layout.text(symbols.quantifier(it.isUniversal()) + it.variable() + ". ");
                print(it.body());
            }
            case Assertion.Call it -> call(it.function(), it.arguments());
        }
    }

    private void unary(Assertion.Unary unary, boolean last) {
        Assertion operand = unary.operand();
        if (unary.operator() == UnaryOperator.NOT) {
            layout.text(symbols.not());
            // `¬x ≤ y` would parse, but nobody reads it as `¬(x ≤ y)`.
            boolean misleads = symbols.not().length() == 1 && level(operand, last) == Precedence.COMPARISON;
            print(operand, misleads ? Precedence.ATOM : Precedence.NEGATION, last);
        } else {
            layout.text("-");
            // Without parentheses a number would read back as a negative literal.
            boolean isNumber = operand instanceof Assertion.Num it && it.value().signum() >= 0;
            print(operand, isNumber ? Precedence.ATOM + 1 : Precedence.PREFIX, last);
        }
    }

    private void infix(String symbol, Assertion right, int needed, boolean last) {
        layout.beginGroup();
        layout.indent();
        layout.line();
        layout.text(symbol + " ");
        print(right, needed, last);
        layout.dedent();
        layout.endGroup();
    }

    private void call(MathFunction function, List<Assertion> arguments) {
        if (function.isOperator()) {
            print(arguments.getFirst(), Precedence.ATOM, false);
            layout.text(function == MathFunction.POWER ? "^" : "!");
            if (function == MathFunction.POWER) {
                print(arguments.getLast(), Precedence.ATOM, false);
            }
            return;
        }
        for (int i = 0; i < arguments.size(); i++) {
            layout.text(i == 0 ? function.id() + "(" : ", ");
            print(arguments.get(i));
        }
        layout.text(")");
    }
}
