package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Span;

/**
 * A row of tokens that means something in another language and nothing in this one.
 *
 * <p>A pattern is words and symbols with spaces between them. {@code a|b} is either, {@code NAME}, {@code NUMBER} and
 * {@code END} are any token of that kind, and what follows a {@code ?} must be there but is not part of the mistake. In
 * the texts, {@code $1} is the first token.
 */
record Habit(Place place, List<Set<String>> pattern, int length, String message, String hint, Optional<String> fix) {
    /** Where the first token must stand. */
    enum Place {
        ANYWHERE,
        AFTER_OPERAND,
        COMMAND_START,
        /** Where a command may start or end, so that no variable is being read. */
        BETWEEN_COMMANDS
    }

    private static final Set<TokenKind> WILDCARDS = Set.of(NAME, NUMBER, END);

    static Habit foreign(Place place, String pattern, String message, String hint) {
        List<String> words = List.of(pattern.split(" ", -1));
        List<Set<String>> choices = words.stream()
                .filter(word -> !word.equals("?"))
                .map(word -> Set.of(word.split("\\|", -1)))
                .toList();
        int length = words.contains("?") ? words.indexOf("?") : words.size();
        return new Habit(place, choices, length, message, hint, Optional.empty());
    }

    /** A habit that is only another spelling. */
    static Habit respelled(Place place, String pattern, String message, String replacement) {
        return foreign(place, pattern, message, "write `" + replacement + "`").fixedBy(replacement);
    }

    Habit fixedBy(String replacement) {
        return new Habit(place, pattern, length, message, hint, Optional.of(replacement));
    }

    /** A word of the pattern does not match one of the program's own {@code variables}. */
    boolean matches(Code code, int index, Set<String> variables) {
        for (int i = 0; i < pattern.size(); i++) {
            Token token = code.get(index + i);
            boolean isAny = WILDCARDS.contains(token.kind())
                    && pattern.get(i).contains(token.kind().name());
            boolean isLiteral = pattern.get(i).contains(token.text().toLowerCase(Locale.ROOT));
            if (!isAny && (!isLiteral || variables.contains(token.text()))) {
                return false;
            }
        }
        return true;
    }

    Diagnostic describe(Code code, int index) {
        Span span = new Span(
                code.get(index).span().start(),
                code.get(index + length - 1).span().end());
        Diagnostic error = Diagnostic.syntax(span, fill(message, code, index)).withHint(fill(hint, code, index));
        return fix.map(text -> error.withFix(span, fill(text, code, index))).orElse(error);
    }

    private String fill(String template, Code code, int index) {
        String text = template;
        for (int i = 0; i < pattern.size(); i++) {
            text = text.replace("$" + (i + 1), code.get(index + i).text());
        }
        return text;
    }
}
