package mini.syntax.print;

import mini.syntax.parse.Precedence;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Span;

/** Prints imperative expressions and assertions. */
final class ExprPrinter extends OperatorPrinter<Expr> {
    ExprPrinter(Layout layout, Style style) {
        super(layout, style);
    }

    @Override
    Span span(Expr expr) {
        return expr.span();
    }

    @Override
    int level(Expr expr, boolean last) {
        return switch (expr) {
            case Expr.Binary binary -> Precedence.of(binary.operator(), style.language());
            case Expr.Unary unary -> Precedence.of(unary.operator(), style.language());
            case Expr.Num number when number.value().signum() < 0 -> Precedence.PREFIX;
            case Expr.Num _, Expr.Bool _, Expr.Var _, Expr.Rand _ -> Precedence.ATOM;
        };
    }

    @Override
    boolean isUnsignedNumber(Expr expr) {
        return expr instanceof Expr.Num number && number.value().signum() >= 0;
    }

    @Override
    protected void bare(Expr expr, boolean last) {
        switch (expr) {
            case Expr.Num number -> layout.number(number.value(), number.span());
            case Expr.Bool bool -> layout.text(String.valueOf(bool.value()));
            case Expr.Var variable -> layout.text(variable.name());
            case Expr.Rand rand -> layout.text("rand(" + rand.low() + ", " + rand.high() + ")");
            case Expr.Unary unary -> unary(unary.operator(), unary.operand(), last);
            case Expr.Binary binary -> binary(binary.operator(), binary.left(), binary.right(), binary.span(), last);
        }
    }
}
