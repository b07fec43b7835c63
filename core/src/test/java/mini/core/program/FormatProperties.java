package mini.core.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.semantics.generate.TermGenerator;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.parse.Token;
import mini.syntax.parse.TokenKind;
import mini.syntax.print.Formatter;
import mini.syntax.print.OneLine;
import mini.syntax.print.Outline;
import mini.syntax.print.Style;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Formatting keeps the tree, keeps each comment between its tokens, and formatting twice changes nothing. */
class FormatProperties {
    private static final Set<TokenKind> SEMICOLONS = Set.of(TokenKind.SEMICOLON, TokenKind.DOUBLE_SEMICOLON);
    private static final Set<TokenKind> PARENTHESES = Set.of(TokenKind.LEFT_PAREN, TokenKind.RIGHT_PAREN);

    private record Comment(String text, int tokensBefore) {}

    @Property(tries = 4000, seed = "8")
    void formattingIsFaithfulAndStable(@ForAll long seed, @ForAll Language language, @ForAll boolean allParentheses) {
        RandomChoices random = new RandomChoices(seed, Set.of(RandomChoices.Feature.values()));
        Program program = language.isImperative()
                ? new ImpGenerator(random, language)
                        .withRands(language == Language.CURLY ? 2 : 0)
                        .program()
                : new Program.Functional(new TermGenerator(random, random.oneIn(2)).program());
        String text =
                scatter(OneLine.of(program, new Style(language, false, random.oneIn(2), false)), language, random);
        Parsed<Program> original = parse(text, language);

        String once = format(text, language, allParentheses);
        Parsed<Program> formatted = parse(once, language);
        assertThat(formatted.diagnostics()).as("%s%nbecame%n%s", text, once).isEmpty();
        assertThat(Outline.of(formatted.tree().orElseThrow())
                        .hasShapeOf(Outline.of(original.tree().orElseThrow())))
                .as("%s%nbecame%n%s", text, once)
                .isTrue();
        boolean sameTokens = kinds(formatted).equals(kinds(original));
        assertThat(comments(formatted, sameTokens))
                .as("%s%nbecame%n%s", text, once)
                .isEqualTo(comments(original, sameTokens));
        assertThat(trailing(formatted, once, true))
                .as("%s%nbecame%n%s", text, once)
                .containsAll(trailing(original, text, false));
        assertThat(format(once, language, allParentheses)).as(text).isEqualTo(once);
    }

    /** Puts comments and line breaks between random tokens. */
    private static String scatter(String text, Language language, RandomChoices random) {
        StringBuilder out = new StringBuilder();
        int rarity = random.pick(List.of(2, 8, 25));
        for (Token token : parse(text, language).tokens()) {
            out.append(
                            random.oneIn(rarity)
                                    ? random.pick(List.of(
                                            "\n",
                                            "\n\n",
                                            " // a\n",
                                            "\n// b\n",
                                            " /* c */ ",
                                            " /* f */ // g\n",
                                            "\n/* h */ ",
                                            "\n\n/* d\n e */\n"))
                                    : " ")
                    .append(token.text());
        }
        return out + (random.oneIn(5) ? " // end" : "");
    }

    private static String format(String text, Language language, boolean allParentheses) {
        Parsed<Program> parsed = parse(text, language);
        return Formatter.format(parsed, new SourceText("generated", text), language, allParentheses);
    }

    private static Parsed<Program> parse(String text, Language language) {
        return Parser.parse(new SourceText("generated", text), language);
    }

    private static List<TokenKind> kinds(Parsed<Program> parsed) {
        return parsed.tokens().stream()
                .map(Token::kind)
                .filter(kind -> kind != TokenKind.COMMENT)
                .toList();
    }

    /** A comment may pass a semicolon. Parentheses count unless some were added or dropped. */
    private static List<Comment> comments(Parsed<Program> parsed, boolean countsParentheses) {
        List<Comment> comments = new ArrayList<>();
        int before = 0;
        for (Token token : parsed.tokens()) {
            if (token.kind() == TokenKind.COMMENT) {
                comments.add(new Comment(token.text(), before));
            } else if (!SEMICOLONS.contains(token.kind())
                    && (countsParentheses || !PARENTHESES.contains(token.kind()))) {
                before++;
            }
        }
        return comments;
    }

    /** The numbers of the comments that end a line of code: all, or those just after a word or an operator. */
    private static List<Integer> trailing(Parsed<Program> parsed, String text, boolean afterAnyCode) {
        List<Integer> numbers = new ArrayList<>();
        int number = 0;
        Token previous = null;
        for (Token token : parsed.tokens()) {
            if (token.kind() == TokenKind.COMMENT) {
                number++;
                if (previous != null
                        && token.text().startsWith("//")
                        && !text.substring(previous.span().end(), token.span().start())
                                .contains("\n")
                        && (afterAnyCode || !isPunctuation(previous))) {
                    numbers.add(number);
                }
            }
            previous = token;
        }
        return numbers;
    }

    private static boolean isPunctuation(Token token) {
        return token.kind() == TokenKind.COMMENT
                || SEMICOLONS.contains(token.kind())
                || PARENTHESES.contains(token.kind());
    }
}
