package mini.semantics.judgment;

import java.util.Map;
import java.util.Optional;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;

/** Each course's letters for metavariables. A Greek letter is kept as its ASCII spelling. */
public final class Letters {
    private static final Map<String, String> ASCII =
            Map.of("σ", "s", "sigma", "s", "ρ", "env", "rho", "env", "Γ", "G", "Gamma", "G", "τ", "T", "tau", "T");

    private Letters() {}

    /** {@code σ₁}, {@code s#1}, {@code s_1} and {@code s1} are one name. The lexer has already dropped the {@code #}. */
    public static String plain(String name) {
        int end = letterEnd(name);
        String letter = name.substring(0, end);
        int index = end > 0 && name.startsWith("_", end) ? end + 1 : end;
        return ASCII.getOrDefault(letter, letter) + name.substring(index);
    }

    private static int letterEnd(String name) {
        int end = 0;
        while (end < name.length() && Character.isLetter(name.charAt(end))) {
            end++;
        }
        return end;
    }

    public static Optional<Phrase.Meta> meta(String written, Language language) {
        String name = plain(written);
        String letter = name.substring(0, letterEnd(name));
        String index = name.substring(letter.length()).replace("_", "");
        return index.chars().allMatch(c -> c == '\'' || Character.isDigit(c))
                ? sort(letter, language).map(sort -> new Phrase.Meta(letter, index, sort))
                : Optional.empty();
    }

    private static Optional<Sort> sort(String letter, Language language) {
        boolean imperative = language.isImperative();
        return Optional.ofNullable(
                switch (letter) {
                    case "n", "m", "N" -> Sort.NUMBER;
                    case "x", "y", "z", "f", "g" -> Sort.NAME;
                    case "op" -> Sort.OPERATOR;
                    case "e", "E", "exp" -> Sort.TERM;
                    case "b", "B" -> imperative ? Sort.CONDITION : Sort.TRUTH;
                    case "v", "val" -> imperative ? Sort.TRUTH : Sort.VALUE;
                    case "V" -> imperative ? Sort.NAME : Sort.VALUE;
                    case "t" -> imperative ? Sort.TRUTH : language == Language.MINIFUN ? Sort.TERM : Sort.TYPE;
                    default -> imperative ? imperativeSort(letter) : functionalSort(letter);
                });
    }

    private static @Nullable Sort imperativeSort(String letter) {
        return switch (letter) {
            case "a" -> Sort.ARITHMETIC;
            case "c", "i" -> Sort.COMMAND;
            case "C" -> Sort.NUMBER;
            case "p" -> Sort.PROGRAM;
            case "s" -> Sort.TABLE;
            default -> null;
        };
    }

    private static @Nullable Sort functionalSort(String letter) {
        return switch (letter) {
            case "env", "A", "G" -> Sort.TABLE;
            case "T" -> Sort.TYPE;
            case "U" -> Sort.BASE_TYPE;
            case "S" -> Sort.SCHEME;
            default -> null;
        };
    }

    /** The usual ones, for a message. */
    public static String summary(Language language) {
        if (language.isImperative()) {
            return "a, b (expressions), c or i (commands), n (numbers), v (truth values), x (variables), s (states)";
        }
        return language == Language.MINIFUN
                ? "t (terms), v (values), n, b (literals), x, f (variables), ρ or env, Γ or G, τ or T (types)"
                : "e (expressions), v (values), n, b (literals), x, f (variables), A, G, t (types)";
    }

    /** The metavariable that a course would write in the place of another course's. */
    public static Phrase.Meta translate(Phrase.Meta meta, Language to) {
        boolean isMiniFun = to == Language.MINIFUN;
        boolean isExp = to == Language.EXP;
        String letter = switch (meta.sort()) {
            case COMMAND -> to == Language.SIMP ? "i" : "c";
            case TERM -> isMiniFun ? "t" : isExp ? "E" : "e";
            case VALUE -> isExp ? "V" : "v";
            case TRUTH -> isExp ? "B" : meta.letter();
            case TYPE -> isMiniFun || isExp ? "T" : "t";
            default -> meta.letter();
        };
        return new Phrase.Meta(letter, meta.index(), meta.sort());
    }

    /** As the course prints it. */
    static String shown(String letter, Language language) {
        return switch (letter) {
            case "s" -> language == Language.MINIIMP ? "σ" : letter;
            case "env" -> "ρ";
            case "G" -> "Γ";
            case "T" -> language == Language.MINIFUN ? "τ" : letter;
            default -> letter;
        };
    }
}
