package mini.syntax.text;

/** Reads text that was pasted from slides, or typed on another keyboard, as it was meant. */
public final class Typography {
    /** What is meant, then the characters that stand for it. */
    private static final String[] VARIANTS = {
        "- −–‐‑‒",
        "* ∗×⋅·∙",
        "/ ∕÷",
        ": ∶",
        ":= ≔",
        "~ ∼",
        "≤ ⩽≦",
        "≥ ⩾≧",
        "⇒ ⟹",
        "→ ⟶",
        "↦ ⟼",
        "⟨ \u2329\u3008",
        "⟩ \u232A\u3009",
        "' ′’",
        "'' ″",
        "''' ‴",
        "h ℎ",
        "ff ﬀ",
        "fi ﬁ",
        "fl ﬂ",
        "ffi ﬃ",
        "ffl ﬄ",
        "st ﬅﬆ"
    };

    /** Unicode's mathematical alphabets (italic, bold and so on) each repeat one of these. */
    private static final String LATIN = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    private static final String GREEK = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";

    private Typography() {}

    /**
     * The text with each character in its usual form: {@code 𝑥₁′ ≔ 2 ∗ 𝑦} is {@code x1' := 2 * y}. Symbols that
     * the languages print, such as {@code ≤ ¬ ⇒ ↦}, are kept. The length may change.
     */
    public static String plain(String text) {
        if (isAscii(text)) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> out.append(plain(c)));
        // TeX draws ≠ as a stroke and an equals sign.
        return Accents.compose(out.toString().replace("\u0338=", "≠").replace("=\u0338", "≠"));
    }

    /** The usual form of one character, for a reader that must keep offsets into the text. */
    public static String plain(int c) {
        if (c >= 0x1D400 && c <= 0x1D6A3) {
            return String.valueOf(LATIN.charAt((c - 0x1D400) % LATIN.length()));
        } else if (c >= 0x1D6A8 && c <= 0x1D7C9) {
            return String.valueOf(GREEK.charAt((c - 0x1D6A8) % GREEK.length()));
        } else if (c >= 0x1D7CE && c <= 0x1D7FF) {
            return String.valueOf((c - 0x1D7CE) % 10);
        } else if (c >= '₀' && c <= '₉') {
            return String.valueOf(c - '₀');
        } else if (c >= '！' && c <= '～') {
            return String.valueOf((char) (c - '！' + '!'));
        }
        if (c > 127) {
            for (String row : VARIANTS) {
                int space = row.indexOf(' ');
                if (row.indexOf(c, space) > 0) {
                    return row.substring(0, space);
                }
            }
        }
        return new String(Character.toChars(c));
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }
}
