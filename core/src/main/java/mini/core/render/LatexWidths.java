package mini.core.render;

import mini.semantics.notation.Formula;
import mini.semantics.notation.Legend;

/** How wide TeX sets things in Computer Modern, in ems. An estimate errs on the wide side. */
final class LatexWidths {
    static final double TYPEWRITER = 0.525;

    private static final double SUBSCRIPT = 0.46;
    private static final double CODE_POINT = 3.2;

    private LatexWidths() {}

    static double of(Formula formula, Legend legend) {
        double width = 0;
        for (Formula.Part part : formula.parts()) {
            width += switch (part) {
                case Formula.Code(String text) -> of(text, true);
                case Formula.Symbol(String text) -> of(text, false);
                case Formula.Subscript(String text) -> subscript(text);
                case Formula.Reference(Legend.Entry entry) ->
                    (entry.letter().length() == 1 ? Math.max(0.6, of(entry.letter(), false)) : of(entry.letter(), true))
                            + subscript(String.valueOf(legend.reserve(entry)));
                case Formula.Mark _ -> 0;
            };
        }
        return width;
    }

    private static double subscript(String text) {
        return 0.06 + SUBSCRIPT * text.length();
    }

    static double of(String text, boolean typewriter) {
        return text.codePoints().mapToDouble(c -> of(c, typewriter)).sum();
    }

    static double of(int c, boolean typewriter) {
        if (c < 128 && typewriter) {
            return TYPEWRITER;
        }
        return switch (c) {
            case ',', '.', ':', ';', '[', ']', '|', 'i', 'l', 'I' -> 0.3;
            case ' ' -> 0.35;
            case '(', ')', '⟨', '⟩' -> 0.41;
            case '{', '}', '?', '∅', '•' -> 0.52;
            case '⇓', '⊢', 'λ', 'μ', 'σ', 'ρ', 'Γ', 'τ', 'α', 'β', '∀', '∃' -> 0.64;
            case '¬', '∧', '∨', '∈', '∪' -> 0.69;
            case '=', '<', '>', '+', '≤', '≥', '≠' -> 0.8;
            case '⇒', '⇔', '↔', '↦', 'W', 'M', 'm' -> 1.05;
            case '…' -> 1.4;
            case '→' -> 1.67;
            default -> c >= 128 ? Latex.isAccented(c) ? 0.8 : CODE_POINT : Character.isUpperCase(c) ? 0.76 : 0.58;
        };
    }
}
