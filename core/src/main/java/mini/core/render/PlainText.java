package mini.core.render;

import java.util.Map;
import java.util.function.IntPredicate;
import mini.semantics.notation.Legend;

/** Formulas as plain text, in Unicode or in ASCII. The marked piece stands in square brackets. */
public final class PlainText extends Typesetter {
    private static final Map<Character, String> ASCII = Map.ofEntries(
            Map.entry('⟨', "<"),
            Map.entry('⟩', ">"),
            Map.entry('→', "->"),
            Map.entry('⇒', "=>"),
            Map.entry('⇓', "==>"),
            Map.entry('⊢', "|-"),
            Map.entry('↦', "|->"),
            Map.entry('∅', "{}"),
            Map.entry('•', "."),
            Map.entry('λ', "\\"),
            Map.entry('μ', "rec "),
            Map.entry('σ', "s"),
            Map.entry('ρ', "env"),
            Map.entry('Γ', "G"),
            Map.entry('τ', "T"),
            Map.entry('≤', "<="),
            Map.entry('≥', ">="),
            Map.entry('≠', "!="),
            Map.entry('¬', "!"),
            Map.entry('∧', "&&"),
            Map.entry('∨', "||"),
            Map.entry('∀', "forall "),
            Map.entry('∈', "in"),
            Map.entry('∉', "notin"),
            Map.entry('∪', "cup"),
            Map.entry('⋮', "..."),
            Map.entry('…', "..."),
            Map.entry('─', "-"),
            Map.entry('│', "|"),
            Map.entry('├', "|"),
            Map.entry('└', "`"));

    private static final String LOGICAL_SYMBOLS = "≤≥≠¬∧∨⇒";

    private final boolean ascii;

    public PlainText(Legend legend, boolean ascii) {
        super(legend);
        this.ascii = ascii;
    }

    @Override
    String code(String text) {
        // A Greek letter in a program is part of a name, and must stay.
        return ascii ? replace(text, c -> LOGICAL_SYMBOLS.indexOf(c) >= 0) : text;
    }

    @Override
    public String symbol(String text) {
        return ascii ? replace(text, c -> ASCII.containsKey((char) c)) : text;
    }

    private static String replace(String text, IntPredicate which) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            out.append(which.test(c) ? ASCII.get(c) : String.valueOf(c));
        }
        return out.toString();
    }

    @Override
    String subscript(String text) {
        return text;
    }

    @Override
    String name(String letter, int number) {
        if (ascii) {
            return symbol(letter) + "#" + number;
        }
        StringBuilder name = new StringBuilder(letter);
        String.valueOf(number).chars().forEach(digit -> name.append((char) ('₀' + digit - '0')));
        return name.toString();
    }

    @Override
    String mark(boolean starts) {
        return starts ? "[" : "]";
    }
}
