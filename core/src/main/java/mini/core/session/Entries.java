package mini.core.session;

import static mini.core.session.Entry.isViable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.syntax.parse.Parser;
import mini.syntax.parse.Token;
import mini.syntax.parse.TokenKind;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/** Where one entry ends and the next begins, in lines typed one at a time. */
public final class Entries {
    private Entries() {}

    /** Whether to wait for another line. An empty line ends any entry. */
    public static boolean isUnfinished(String text, Session session) {
        if (text.endsWith("\n") || isEmpty(text, session)) {
            return false;
        }
        Language language = session.languageOf(text);
        if (language == Language.MICROCAML) {
            return !endsWith(text, TokenKind.DOUBLE_SEMICOLON, language);
        }
        String last = split(text, session).getLast();
        return Entry.isCutShort(last, language) || awaitsCommand(last, language);
    }

    private static boolean awaitsCommand(String text, Language language) {
        return language != Language.CURLY
                && language.isImperative()
                && endsWith(text, TokenKind.SEMICOLON, language)
                && Entry.parses(text, language);
    }

    /**
     * The entries in the lines that were waited for. They are one entry, as in a file, unless the waiting was for a
     * {@code ;;}, an {@code else} or a command that never came.
     */
    public static List<String> split(String text, Session session) {
        Language language = session.languageOf(text);
        boolean lacksEnd = language == Language.MICROCAML && !endsWith(text, TokenKind.DOUBLE_SEMICOLON, language);
        if (!lacksEnd && Entry.parses(text, language)) {
            return List.of(text);
        }
        List<String> entries = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            if (entries.isEmpty() || startsEntry(entries.getLast(), line, language)) {
                entries.add(line);
            } else {
                entries.add(entries.removeLast() + "\n" + line);
            }
        }
        return entries;
    }

    private static boolean startsEntry(String before, String line, Language language) {
        if (language == Language.MICROCAML) {
            return !line.isBlank()
                    && !Character.isWhitespace(line.charAt(0))
                    && Entry.parses(before, language)
                    && isViable(line, language);
        }
        return (Entry.isExpression(line, language) && awaitsCommand(before, language))
                || (Entry.awaitsElse(before, language)
                        && isViable(line, language)
                        && !isViable(before + "\n" + line, language));
    }

    /** Whether the text belongs to an entry that has run already, as a line that starts with {@code in} or {@code else} does. */
    public static boolean continues(String last, String text, Session beforeLast) {
        Language language = beforeLast.languageOf(last);
        boolean subtracts =
                Character.isWhitespace(text.charAt(0)) && text.strip().startsWith("- ");
        return !endsWith(last, TokenKind.DOUBLE_SEMICOLON, language)
                && (subtracts || !isViable(text, beforeLast.languageOf(text)))
                && isViable(last + "\n" + text, language);
    }

    /** Whether the only thing wrong with the text is that it stops too early. */
    public static boolean isCutShort(String text, Session session) {
        return !text.endsWith("\n") && !isEmpty(text, session) && Entry.isCutShort(text, session.languageOf(text));
    }

    /** Whether it holds nothing but comments and {@code ;;}. */
    public static boolean isEmpty(String text, Session session) {
        return text.strip().equals(";;")
                || Parser.parse(new SourceText("", text), session.language()).hasOnlyComments();
    }

    private static boolean endsWith(String text, TokenKind kind, Language language) {
        return Parser.parse(new SourceText("", text), language).tokens().reversed().stream()
                .map(Token::kind)
                .filter(last -> last != TokenKind.COMMENT && last != TokenKind.END)
                .findFirst()
                .equals(Optional.of(kind));
    }
}
