package mini.syntax.print;

import mini.syntax.parse.Precedence;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/** Prints operators with the parentheses that they need. {@code E} is the family's expression tree. */
abstract class OperatorPrinter<E> {
    final Layout layout;
    final Style style;

    OperatorPrinter(Layout layout, Style style) {
        this.layout = layout;
        this.style = style;
    }

    abstract Span span(E node);

    /** How tightly the node holds together. {@code last} says that nothing follows which it could swallow. */
    abstract int level(E node, boolean last);

    abstract boolean isUnsignedNumber(E node);

    /** Prints the node without parentheses around it. */
    protected abstract void bare(E node, boolean last);

    public final void print(E node) {
        print(node, Precedence.LOOSEST, true);
    }

    final void print(E node, int needed, boolean last) {
        int level = level(node, last);
        boolean showsGrouping = style.allParentheses() && needed > Precedence.LOOSEST && level < Precedence.ATOM;
        if (level < needed || showsGrouping) {
            layout.text("(");
            bare(node, true);
            layout.text(")");
        } else {
            bare(node, last);
        }
    }

    final void unary(UnaryOperator operator, E operand, boolean last) {
        String symbol = style.symbol(operator);
        layout.text(symbol);
        if (operator == UnaryOperator.NEGATE && isUnsignedNumber(operand)) {
            // Without parentheses it would read back as a negative literal.
            print(operand, Precedence.ATOM + 1, last);
        } else if (symbol.equals("¬") && level(operand, last) == Precedence.COMPARISON) {
            // `¬x ≤ y` would parse, but nobody reads it as `¬(x ≤ y)`.
            print(operand, Precedence.ATOM, last);
        } else {
            // In C, `--x` would be a decrement.
            if (style.language() == Language.CURLY
                    && operator != UnaryOperator.NOT
                    && level(operand, last) == Precedence.PREFIX
                    && !style.allParentheses()) {
                layout.text(" ");
            }
            print(operand, Precedence.of(operator, style.language()), last);
        }
    }

    final void binary(BinaryOperator operator, E left, E right, Span whole, boolean last) {
        int level = Precedence.of(operator, style.language());
        boolean groupsRight = operator == BinaryOperator.IMPLIES;
        boolean groupsLeft = !groupsRight && (!operator.isComparison() || style.language() == Language.CURLY);
        boolean leftWasGrouped =
                keepsGrouping(left, whole) && whole.start() < span(left).start();
        boolean rightWasGrouped = keepsGrouping(right, whole) && span(right).end() < whole.end();
        print(left, leftWasGrouped ? Precedence.PREFIX : groupsLeft ? level : level + 1, false);
        layout.beginGroup();
        layout.indent();
        layout.line();
        layout.text(style.symbol(operator) + " ");
        print(right, rightWasGrouped ? Precedence.PREFIX : groupsRight ? level : level + 1, last);
        layout.dedent();
        layout.endGroup();
    }

    /** Exp's course teaches with the shape of the tree, so the parentheses around an operand stay as written. */
    private boolean keepsGrouping(E operand, Span whole) {
        Span part = span(operand);
        return style.language() == Language.EXP && whole.start() <= part.start() && part.end() <= whole.end();
    }
}
