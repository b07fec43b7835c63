package mini.syntax.print;

import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Term;

/** Lays a tree out on a single line. */
public final class OneLine implements Layout {
    private final StringBuilder out = new StringBuilder();

    public static String of(Program program, Style style) {
        OneLine layout = new OneLine();
        switch (program) {
            case Program.Functional functional -> new TermPrinter(layout, style).print(functional.body());
            case Program.Imperative imperative
            when style.language() == Language.CURLY -> new CurlyPrinter(layout, style).print(imperative);
            case Program.Imperative imperative -> new CommandPrinter(layout, style).print(imperative);
        }
        return layout.toString();
    }

    public static String of(Term term, Style style) {
        return of(new Program.Functional(term), style);
    }

    public static String of(Expr expr, Style style) {
        OneLine layout = new OneLine();
        new ExprPrinter(layout, style).print(expr);
        return layout.toString();
    }

    @Override
    public void text(String text) {
        out.append(text);
    }

    @Override
    public void line() {
        out.append(' ');
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
