package mini.semantics.judgment;

import static mini.semantics.judgment.PhrasePrinter.join;

import java.util.Map;
import mini.semantics.notation.Formula;
import mini.syntax.parse.Precedence;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;

/** Writes judgments and side conditions as their course does. */
public final class JudgmentPrinter {
    private final Language language;
    private final boolean typed;
    private final PhrasePrinter phrases;

    public JudgmentPrinter(Calculus calculus, Abbreviations abbreviations) {
        this.language = calculus.language();
        this.typed = calculus.style() == Calculus.Style.TYPES;
        this.phrases = new PhrasePrinter(language, typed, abbreviations);
    }

    /** One that names nothing. */
    public JudgmentPrinter(Calculus calculus) {
        this(calculus, Abbreviations.given(Map.of()));
    }

    public Formula print(Phrase phrase) {
        return phrases.print(phrase);
    }

    public Formula print(Judgment judgment) {
        Phrase context = judgment.context();
        Phrase subject = judgment.subject();
        Formula result = print(judgment.result());
        return switch (judgment.relation()) {
            case IS -> calculation(judgment);
            case DIFFERS -> join(print(subject), " ≠ ", result, "");
            case BOUND ->
                typed && language != Language.MICROCAML
                        ? join(print(subject), ":", result, "")
                                .inParentheses()
                                .symbol(" ∈ ")
                                .add(print(context))
                        : join(phrases.lookUp(context, subject), " = ", result, "");
            case UNBOUND -> join(print(subject), " ∉ ", print(context), "");
            default -> question(judgment).add(result);
        };
    }

    /** A judgment up to its result. */
    public Formula question(Judgment judgment) {
        Phrase context = judgment.context();
        Phrase subject = judgment.subject();
        String arrow = language == Language.MINIFUN ? " → " : " ⇒ ";
        return switch (judgment.relation()) {
            case EXPRESSION ->
                arrow(phrases.configuration(subject, context), " ⇒ ", Sort.isCondition(subject) ? "b" : "a");
            case COMMAND -> arrow(phrases.configuration(subject, context), " ⇓ ", "c");
            case PROGRAM -> arrow(phrases.pair(subject, context), " ⇒ ", "p");
            case ENVIRONMENT ->
                join(print(context), language == Language.MINIFUN ? " ⊢ " : "; ", print(subject), arrow);
            case SUBSTITUTION -> join(print(subject), arrow, new Formula(), "");
            case STEP -> join(print(subject), " → ", new Formula(), "");
            case TYPING ->
                hidesContext(judgment)
                        ? join(print(subject), " ⊢ ", new Formula(), "")
                        : join(print(context), " ⊢ ", print(subject), " : ");
            case IS, DIFFERS, BOUND, UNBOUND -> throw new IllegalArgumentException("a side condition asks nothing");
        };
    }

    /** Exp's course has no context, and writes {@code E ⊢ T}. A rule shows one only if it is about variables. */
    private boolean hidesContext(Judgment typing) {
        Phrase subject = typing.subject();
        boolean needsOne = subject.is(Form.FUN)
                || subject.is(Form.LET)
                || subject.is(Form.LETFUN)
                || (subject instanceof Phrase.Meta meta && meta.sort() == Sort.NAME);
        return language == Language.EXP
                && (typing.context().equals(Table.EMPTY)
                        || (typing.context().equals(new Phrase.Meta("G", "", Sort.TABLE)) && !needsOne));
    }

    private Formula arrow(Formula configuration, String inSimp, String sort) {
        return language == Language.SIMP
                ? configuration.symbol(inSimp)
                : configuration.symbol(" →").add(new Formula.Subscript(sort)).symbol(" ");
    }

    /** Micro-OCaml writes {@code 5 is 3+2}, and Exp {@code 5 = 3 + 2}. */
    private Formula calculation(Judgment is) {
        Formula result = print(is.result());
        if (!(is.subject() instanceof Node node
                && node.is(Form.BINARY)
                && node.part(0) instanceof Phrase.Operator(BinaryOperator operator)
                && operator.isArithmetic())) {
            return join(result, " is ", print(is.subject()), "");
        }
        boolean negative = node.part(2) instanceof Phrase.Int(var number) && number.signum() < 0;
        if (language == Language.EXP || negative) {
            return join(result, language == Language.EXP ? " = " : " is ", print(node), "");
        }
        return join(result, " is ", phrases.operand(node.part(1), Precedence.PREFIX), "")
                .add(print(node.part(0)))
                .add(phrases.operand(node.part(2), Precedence.PREFIX));
    }

    /** In backquotes, for a message. */
    public String quote(Judgment judgment) {
        return "`" + text(print(judgment)) + "`";
    }

    public String quote(Phrase phrase) {
        return "`" + text(print(phrase)) + "`";
    }

    /** The text of a formula that refers to no legend. */
    public static String text(Formula formula) {
        StringBuilder out = new StringBuilder();
        for (Formula.Part part : formula.parts()) {
            out.append(
                    switch (part) {
                        case Formula.Code(String text) -> text;
                        case Formula.Symbol(String text) -> text;
                        case Formula.Subscript(String text) -> text;
                        default -> "";
                    });
        }
        return out.toString();
    }
}
