package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
import mini.tests.support.Answers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Formatting keeps the tree and the comments, and formatting twice changes nothing. */
class FormatProperties {
    @Property(tries = 4000, seed = "8")
    void formattingIsFaithfulAndStable(@ForAll long seed, @ForAll Language language, @ForAll boolean allParentheses) {
        RandomChoices random = new RandomChoices(seed, Answers.EVERYTHING);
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
        assertThat(comments(formatted)).isEqualTo(comments(original));
        assertThat(format(once, language, allParentheses)).as(text).isEqualTo(once);
    }

    /** Puts comments and line breaks between random tokens. */
    private static String scatter(String text, Language language, RandomChoices random) {
        StringBuilder out = new StringBuilder();
        for (Token token : parse(text, language).tokens()) {
            out.append(
                            random.oneIn(25)
                                    ? random.pick(List.of(
                                            "\n", "\n\n", " // a\n", "\n// b\n", " /* c */ ", "\n\n/* d\n e */\n"))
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

    private static List<String> comments(Parsed<Program> parsed) {
        return parsed.tokens().stream()
                .filter(token -> token.kind() == TokenKind.COMMENT)
                .map(Token::text)
                .toList();
    }
}
