package mini.core.render;

import java.text.Normalizer;
import java.util.Map;
import mini.semantics.notation.Legend;

/** Formulas as LaTeX in text mode, for pdflatex with no package. Program text is always escaped. */
public final class Latex extends Typesetter {
    private static final Map<Character, String> MATH = Map.ofEntries(
            Map.entry('⟨', "\\langle"),
            Map.entry('⟩', "\\rangle"),
            Map.entry('→', "\\longrightarrow"),
            Map.entry('⇒', "\\Rightarrow"),
            Map.entry('⇓', "\\Downarrow"),
            Map.entry('⊢', "\\vdash"),
            Map.entry('↦', "\\mapsto"),
            Map.entry('∅', "\\emptyset"),
            Map.entry('•', "\\bullet"),
            Map.entry('λ', "\\lambda"),
            Map.entry('μ', "\\mu"),
            Map.entry('σ', "\\sigma"),
            Map.entry('ρ', "\\rho"),
            Map.entry('Γ', "\\Gamma"),
            Map.entry('τ', "\\tau"),
            Map.entry('α', "\\alpha"),
            Map.entry('β', "\\beta"),
            Map.entry('≤', "\\leq"),
            Map.entry('≥', "\\geq"),
            Map.entry('≠', "\\neq"),
            Map.entry('¬', "\\neg"),
            Map.entry('∧', "\\wedge"),
            Map.entry('∨', "\\vee"),
            Map.entry('∀', "\\forall"),
            Map.entry('∈', "\\in"),
            Map.entry('∪', "\\cup"),
            Map.entry('⋮', "\\vdots"),
            Map.entry('…', "\\ldots"));

    private static final Map<Character, String> ACCENTS =
            Map.of('\u0300', "`", '\u0301', "'", '\u0302', "^", '\u0303', "~", '\u0308', "\"", '\u0327', "c");

    public Latex(Legend legend) {
        super(legend);
    }

    /** A whole document. With {@code cropped}, each {@code piece} environment is a page of just its size. */
    public static String document(boolean cropped, String packages, String body) {
        String start = cropped
                ? "\\documentclass[multi=piece,border=8pt]{standalone}\n"
                : "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\pagestyle{empty}\n";
        return start + "\\usepackage{" + packages + "}\n\\begin{document}\n" + body + "\\end{document}\n";
    }

    @Override
    public String code(String text) {
        return typewriter(text);
    }

    static String typewriter(String text) {
        return "\\texttt{" + escape(text, true) + "}";
    }

    @Override
    String symbol(String text) {
        return escape(text, false);
    }

    private static String escape(String text, boolean typewriter) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> out.append(escape(c, typewriter)));
        return out.toString();
    }

    private static String escape(int c, boolean typewriter) {
        if (c > 127) {
            return Character.isBmpCodePoint(c) && MATH.containsKey((char) c)
                    ? "$" + MATH.get((char) c) + "$"
                    : letter(c);
        } else if (typewriter) {
            // The typewriter font has every ASCII character in its own place, and no ligature can start after a brace.
            return c == '\''
                    ? "{\\char13}"
                    : "\\{}_^~#$%&".indexOf(c) >= 0 ? "{\\char" + c + "}" : Character.toString(c);
        }
        return switch (c) {
            case '{', '}', '_', '#', '$', '%', '&' -> "\\" + (char) c;
            case '[', ']' -> "{" + (char) c + "}";
            case '<', '>', '|' -> "$" + (char) c + "$";
            case '\\', '^', '~' -> "\\texttt{\\char" + c + "}";
            default -> Character.toString(c);
        };
    }

    /** pdflatex's fonts lack most scripts, so a letter that is not an accented Latin one is shown by its number. */
    private static String letter(int c) {
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        if (parts.length() == 2 && parts.charAt(0) < 128 && ACCENTS.containsKey(parts.charAt(1))) {
            return "\\" + ACCENTS.get(parts.charAt(1)) + "{" + parts.charAt(0) + "}";
        }
        return String.format("{\\tiny[U+%04X]}", c);
    }

    @Override
    String subscript(String text) {
        return "$_{" + text + "}$";
    }

    @Override
    String name(String letter, int number) {
        String shown = MATH.getOrDefault(letter.charAt(0), letter);
        boolean simple = letter.length() == 1 && (letter.matches("[A-Za-z]") || MATH.containsKey(letter.charAt(0)));
        return "$" + (simple ? shown : "\\mbox{" + code(letter) + "}") + "_{" + number + "}$";
    }

    @Override
    String mark(boolean starts) {
        return starts ? "\\underline{" : "}";
    }

    static String rule(String name) {
        return "\\textsc{" + name + "}";
    }
}
