package mini.core.render;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Legend;
import mini.syntax.text.Diagnostic;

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
            Map.entry('∃', "\\exists"),
            Map.entry('⇔', "\\Leftrightarrow"),
            Map.entry('↔', "\\leftrightarrow"),
            Map.entry('∈', "\\in"),
            Map.entry('∉', "\\notin"),
            Map.entry('∪', "\\cup"),
            Map.entry('⋮', "\\vdots"),
            Map.entry('…', "\\ldots"));

    /** Each accent's command, then pairs of an accented letter and its plain one. */
    private static final List<String> ACCENTS = List.of(
            "`ÀAÈEÌIÒOÙUàaèeìiòoùu",
            "'ÁAÉEÍIÓOÚUÝYĆCŃNŚSŹZáaéeíióoúuýyćcńnśsźz",
            "^ÂAÊEÎIÔOÛUâaêeîiôoûu",
            "~ÃAÑNÕOãañnõo",
            "\"ÄAËEÏIÖOÜUäaëeïiöoüuÿy",
            "cÇCŞSçcşs",
            "vČCĚEŘRŠSŽZčcěeřršsžz");

    /** In ems: how far text may run without a place to break the line. */
    private static final double LONGEST_RUN = 9;

    private static final double LONGEST_INLINE_MEANING = 14;

    private final Legend names;

    public Latex(Legend legend) {
        super(legend);
        this.names = legend;
    }

    /** An A4 article with narrow margins. */
    static String document(String packages, String body) {
        return "\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}\n\\pagestyle{empty}\n"
                + "\\usepackage{" + packages + "}\n\\begin{document}\n" + body + "\\end{document}\n";
    }

    @Override
    public String code(String text) {
        return "\\minicode{" + escape(text, true) + "}";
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
        double run = 0;
        for (int c : text.codePoints().toArray()) {
            run = c == ' ' ? 0 : run + LatexWidths.of(c, typewriter);
            if (run > LONGEST_RUN) {
                // The line of the file ends too, since TeX's input buffer is bounded.
                out.append("\\penalty100\n");
                run = LatexWidths.of(c, typewriter);
            }
            out.append(escape(c, typewriter));
        }
        return out.toString();
    }

    private static String escape(int c, boolean typewriter) {
        if (c > 126 || (c < 32 && !Character.isWhitespace(c))) {
            return Character.isBmpCodePoint(c) && MATH.containsKey((char) c)
                    ? "$" + MATH.get((char) c) + "$"
                    : letter(c);
        } else if (typewriter) {
            // The typewriter font has every ASCII character in its own place, and no ligature can start after a brace.
            return c == '\''
                    ? "{\\char13}"
                    : "\\{}_^~#$%&".indexOf(c) >= 0 ? "{\\char" + c + "}" : String.valueOf((char) c);
        }
        return switch (c) {
            case '{', '}', '_', '#', '$', '%', '&' -> "\\" + (char) c;
            case '[', ']' -> "{" + (char) c + "}";
            case '<', '>', '|' -> "$" + (char) c + "$";
            case '\\', '^', '~' -> "\\texttt{\\char" + c + "}";
            default -> String.valueOf((char) c);
        };
    }

    /** pdflatex's fonts lack most scripts, so a letter that is not an accented Latin one is shown by its number. */
    private static String letter(int c) {
        String digits = Integer.toHexString(c).toUpperCase(Locale.ROOT);
        return accented(c).orElseGet(() -> "{\\tiny[U+" + "0".repeat(Math.max(0, 4 - digits.length())) + digits + "]}");
    }

    static boolean isAccented(int c) {
        return accented(c).isPresent();
    }

    private static Optional<String> accented(int c) {
        return ACCENTS.stream()
                .filter(row -> row.indexOf(c) > 0)
                .findFirst()
                .map(row -> "\\" + row.charAt(0) + "{" + row.charAt(row.indexOf(c) + 1) + "}");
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
        return starts ? "\\minimark{\\vphantom{(}" : "}\\penalty50{}";
    }

    /** An underline cannot be broken, so a long marked piece becomes a row of short ones. */
    static Formula inShortMarks(Formula formula) {
        Formula out = new Formula();
        boolean isMarked = false;
        double run = 0;
        for (Formula.Part part : formula.parts()) {
            if (part instanceof Formula.Code(String text) && isMarked) {
                for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
                    boolean isWordStart = i > 0 && text.charAt(i - 1) == ' ';
                    if (run >= (isWordStart ? LONGEST_RUN / 2 : LONGEST_RUN)) {
                        out.add(new Formula.Mark(false)).add(new Formula.Mark(true));
                        run = 0;
                    }
                    out.code(text.substring(i, text.offsetByCodePoints(i, 1)));
                    run += LatexWidths.of(text.codePointAt(i), true);
                }
            } else {
                out.add(part);
                isMarked = part instanceof Formula.Mark(boolean starts) ? starts : isMarked;
            }
        }
        return out;
    }

    static String rule(String name) {
        return "\\minirule{" + escape(name, false) + "}";
    }

    String remark(Diagnostic reason) {
        return "\\vskip1.5ex\n\\emph{" + symbol(reason.message().replace("`", "")) + "}\\par\n";
    }

    /** The names shown since the last call. Short ones share a line, and a long one is a paragraph. */
    String where() {
        StringBuilder out = new StringBuilder();
        names.explain(entry -> {
            String line = name(entry.letter(), names.number(entry)) + "~= " + set(entry.definition());
            out.append(
                    LatexWidths.of(entry.definition(), names) > LONGEST_INLINE_MEANING
                            ? (out.isEmpty() ? "" : "\\par") + "{\\hangindent2em " + line + "\\par}\n"
                            : "\\mbox{" + line + "}\\qquad\n");
        });
        return out.isEmpty() ? "" : "\\nopagebreak\\vskip1.5ex\nwhere\\enskip\n" + out + "\\par\n";
    }
}
