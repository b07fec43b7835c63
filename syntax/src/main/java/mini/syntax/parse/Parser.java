package mini.syntax.parse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** The entry to the parsers. They recurse as deep as the program nests, so a huge one needs a large stack. */
public final class Parser {
    /** How deep a syntax tree may be. A chain such as {@code a + b + c} is one level for each operator. */
    public static final int MAX_NESTING = 150_000;

    private Parser() {}

    public static Parsed<Program> parse(SourceText source, Language language) {
        return parse(source, language, false);
    }

    public static Parsed<Program> parse(SourceText source, Language language, boolean strict) {
        return parse(source, language, strict, cursor -> switch (language) {
            case MINIIMP, SIMP -> new ImpParser(cursor).program();
            case CURLY -> new CurlyParser(cursor).program();
            case MINIFUN, MICROCAML, EXP, LAMBDA -> new TermParser(cursor).program();
        });
    }

    private static <T> Parsed<T> parse(SourceText source, Language language, boolean strict, Function<Cursor, T> rule) {
        Problems problems = new Problems(source);
        List<Token> tokens = Lexer.tokenize(source.text(), language, problems);
        Strictness strictness = new Strictness(language, strict, problems);
        strictness.checkTokens(tokens);
        Cursor cursor = new Cursor(source, language, tokens, strictness, problems);
        T tree = null;
        try {
            tree = rule.apply(cursor);
            if (!cursor.at(TokenKind.END)) {
                cursor.report(cursor.expected("nothing more"));
            }
        } catch (Cursor.TooDeep _) {
            problems.addLast(
                    tooDeep(cursor, "the program nests more than " + Wording.count(MAX_NESTING, "level") + " deep"));
        } catch (StackOverflowError _) {
            problems.addLast(tooDeep(cursor, "the program nests too deep for this thread's stack"));
        }
        return new Parsed<>(
                problems.hasErrors() ? Optional.empty() : Optional.ofNullable(tree), problems.sorted(), tokens);
    }

    private static Diagnostic tooDeep(Cursor cursor, String message) {
        return new Diagnostic(Diagnostic.Kind.LIMIT, cursor.peek().span(), message)
                .withHint("split the expression, and name its parts");
    }

    /** The language that a file's extension names, or else the one that its text suggests. */
    public static Language detect(SourceText source) {
        String name = source.name().toLowerCase(Locale.ROOT);
        for (Language language : Language.values()) {
            for (String extension : language.extensions()) {
                if (name.endsWith("." + extension)) {
                    return language;
                }
            }
        }
        Language guess = Language.MINIFUN;
        Token previous = null;
        for (Token token : Lexer.tokenize(source.text(), Language.MINIIMP, new Problems(source))) {
            if (previous != null && previous.isWord("def") && token.isWord("main")) {
                return Language.MINIIMP;
            }
            guess = token.is(TokenKind.ASSIGN) ? Language.SIMP : guess;
            previous = token.is(TokenKind.COMMENT) ? previous : token;
        }
        return guess;
    }
}
