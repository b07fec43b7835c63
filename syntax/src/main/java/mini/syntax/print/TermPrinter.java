package mini.syntax.print;

import mini.syntax.parse.Precedence;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;

/** Prints the functional languages. */
public class TermPrinter extends OperatorPrinter<Term> {
    public TermPrinter(Layout layout, Style style) {
        super(layout, style);
    }

    @Override
    final Span span(Term term) {
        return term.span();
    }

    @Override
    protected int level(Term term, boolean last) {
        return switch (term) {
            case Term.Binary binary -> Precedence.of(binary.operator(), style.language());
            case Term.Unary unary -> Precedence.of(unary.operator(), style.language());
            case Term.Apply _ -> Precedence.APPLICATION;
            case Term.Fun _, Term.If _, Term.Let _, Term.LetFun _ -> last ? Precedence.PREFIX : Precedence.LOOSEST;
            case Term.Num number when number.value().signum() < 0 -> Precedence.PREFIX;
            case Term.Num _, Term.Bool _, Term.Var _ -> Precedence.ATOM;
        };
    }

    @Override
    final boolean isUnsignedNumber(Term term) {
        return term instanceof Term.Num number && number.value().signum() >= 0;
    }

    @Override
    protected void bare(Term term, boolean last) {
        switch (term) {
            case Term.Num number -> layout.text(number.value().toString());
            case Term.Bool bool -> layout.text(String.valueOf(bool.value()));
            case Term.Var variable -> layout.text(variable.name());
            case Term.Unary unary -> unary(unary.operator(), unary.operand(), last);
            case Term.Binary binary -> binary(binary.operator(), binary.left(), binary.right(), binary.span(), last);
            case Term.Apply apply -> application(apply);
            case Term.Fun function -> function(function);
            case Term.If branch -> conditional(branch);
            case Term.Let let -> definition(term, let.body());
            case Term.LetFun let -> definition(term, let.body());
        }
    }

    private void application(Term.Apply apply) {
        print(apply.function(), Precedence.APPLICATION, false);
        layout.beginGroup();
        layout.indent();
        layout.line();
        print(apply.argument(), Precedence.ATOM, false);
        layout.dedent();
        layout.endGroup();
    }

    private void function(Term.Fun function) {
        boolean lambda = style.language() == Language.LAMBDA;
        layout.beginGroup();
        layout.text(lambda ? "\\" : "fun ");
        Term body = function.body();
        if (isShorthand(body)) {
            body = parameters(function);
        } else {
            layout.text(function.parameter().text());
            function.parameterType().ifPresent(type -> layout.text((lambda ? ":" : " : ") + parameterType(type)));
        }
        layout.text(style.language() == Language.MINIFUN ? " =>" : " ->");
        nested(body);
        layout.endGroup();
    }

    /** Where the body follows {@code ->} too, nobody would see where a bare function type ends. */
    private String parameterType(Type type) {
        boolean blursIntoBody = type instanceof Type.Arrow && style.language() != Language.MINIFUN;
        return blursIntoBody ? "(" + type(type, style) + ")" : type(type, style);
    }

    /** Prints the parameters that the source gave in a row, and returns the body after them. */
    private Term parameters(Term.Fun first) {
        for (Term.Fun function = first; ; function = (Term.Fun) function.body()) {
            String name = function.parameter().text();
            layout.text(function.parameterType()
                    .map(type -> "(" + name + " : " + type(type, style) + ")")
                    .orElse(name));
            if (!isShorthand(function.body())) {
                return function.body();
            }
            layout.text(" ");
        }
    }

    /** A function that the source wrote as a further parameter starts at that parameter. */
    private boolean isShorthand(Term term) {
        return style.shorthand()
                && term instanceof Term.Fun function
                && function.span().length() > 0
                && function.span().start() == function.parameter().span().start();
    }

    private void conditional(Term.If first) {
        layout.beginGroup();
        Term rest = first;
        String keyword = "if ";
        do {
            Term.If branch = (Term.If) rest;
            layout.beginGroup();
            layout.text(keyword);
            keyword = "else if ";
            print(branch.condition());
            layout.text(" then");
            nested(branch.thenBranch());
            layout.endGroup();
            layout.line();
            rest = branch.elseBranch();
        } while (rest instanceof Term.If && style.shorthand());
        layout.beginGroup();
        layout.text("else");
        nested(rest);
        layout.endGroup();
        layout.endGroup();
    }

    private void definition(Term let, Term body) {
        layout.beginGroup();
        binding(let, "in");
        layout.line();
        print(body);
        layout.endGroup();
    }

    /** Prints a {@code let} or {@code letfun} up to its body. {@code closer} is {@code in} or {@code ;;}. */
    final void binding(Term definition, String closer) {
        layout.beginGroup();
        Term value;
        if (definition instanceof Term.LetFun let) {
            layout.text((style.language() == Language.MICROCAML ? "let rec " : "letfun ")
                    + let.name().text());
            value = let.function();
            // The formatter keeps `letfun f = fun x => t`, so that the tokens stay in their order.
            if (!style.shorthand() || isShorthand(value)) {
                layout.text(" ");
                value = parameters(let.function());
            }
            let.type().ifPresent(type -> layout.text(" : " + type(type, style)));
        } else {
            Term.Let let = (Term.Let) definition;
            layout.text("let " + let.name().text());
            value = let.value();
            if (isShorthand(value)) {
                layout.text(" ");
                value = parameters((Term.Fun) value);
            }
        }
        layout.text(" =");
        nested(value);
        if (closer.equals("in")) {
            layout.line();
        }
        layout.text(closer);
        layout.endGroup();
    }

    private void nested(Term term) {
        layout.indent();
        layout.line();
        print(term);
        layout.dedent();
    }

    public static String type(Type type, Style style) {
        StringBuilder out = new StringBuilder();
        Type rest = type;
        while (rest instanceof Type.Arrow arrow) {
            String parameter = type(arrow.parameter(), style);
            out.append(arrow.parameter() instanceof Type.Arrow ? "(" + parameter + ")" : parameter)
                    .append(" -> ");
            rest = arrow.result();
        }
        return out.append(style.typeName(rest instanceof Type.Int)).toString();
    }
}
