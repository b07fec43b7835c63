package mini.syntax.parse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import mini.syntax.assertion.Assertion;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.text.Wording;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Type;

/** The entry to the parsers. They recurse as deep as the program nests, so a huge one needs a large stack. */
public final class Parser {
    /** How deep a syntax tree may be. A chain such as {@code a + b + c} is one level for each operator. */
    public static final int MAX_NESTING = 150_000;

    private Parser() {}

    public static Parsed<Program> parse(SourceText source, Language language) {
        return parse(source, language, false);
    }

    public static Parsed<Program> parse(SourceText source, Language language, boolean strict) {
        return parse(source, language, strict, MAX_NESTING);
    }

    /** {@code maxNesting} is for a host whose stack is smaller than the default needs. */
    public static Parsed<Program> parse(SourceText source, Language language, boolean strict, int maxNesting) {
        Parsed<Program> parsed = parse(source, language, strict, false, maxNesting, cursor -> switch (language) {
            case MINIIMP, SIMP -> new ImpParser(cursor).program();
            case CURLY -> new CurlyParser(cursor).program();
            case MINIFUN, MICROCAML, EXP, LAMBDA -> new TermParser(cursor).program();
        });
        return Diagnosis.improve(parsed, source, language);
    }

    private static <T> Parsed<T> parse(SourceText source, Language language, boolean strict, Function<Cursor, T> rule) {
        return parse(source, language, strict, false, MAX_NESTING, rule);
    }

    private static <T> Parsed<T> parse(
            SourceText source,
            Language language,
            boolean strict,
            boolean isAssertion,
            int maxNesting,
            Function<Cursor, T> rule) {
        Problems problems = new Problems(source);
        List<Token> tokens = Lexer.tokenize(source.text(), language, isAssertion, problems);
        Strictness strictness = new Strictness(language, strict, problems);
        String name = source.name().toLowerCase(Locale.ROOT);
        strictness.checkTokens(tokens, name.endsWith(".minityfun") || name.endsWith(".mtfun"));
        Cursor cursor = new Cursor(source, language, tokens, strictness, problems, maxNesting);
        T tree = null;
        try {
            tree = rule.apply(cursor);
            if (!cursor.at(TokenKind.END)) {
                cursor.report(cursor.expected("nothing more"));
            }
        } catch (Cursor.TooDeep _) {
            problems.addLast(
                    tooDeep(cursor, "the program nests more than " + Wording.count(maxNesting, "level") + " deep"));
        } catch (StackOverflowError _) {
            problems.addLast(tooDeep(cursor, "the program nests too deep for this thread's stack"));
        }
        return new Parsed<>(
                problems.hasErrors() ? Optional.empty() : Optional.ofNullable(tree),
                problems.sorted(),
                tokens,
                cursor.annotations.build(),
                cursor.awaitsElse);
    }

    private static Diagnostic tooDeep(Cursor cursor, String message) {
        return new Diagnostic(Diagnostic.Kind.LIMIT, cursor.peek().span(), message)
                .withHint("split the expression, and name its parts");
    }

    /** A type by itself, as {@code --assume} takes it. */
    public static Parsed<Type> parseType(SourceText source) {
        return parse(source, Language.MINIFUN, false, cursor -> new TypeParser(cursor).type());
    }

    /** An assertion by itself, as {@code --pre} and {@code --post} take it. It may stand in braces. */
    public static Parsed<Assertion> parseFormula(SourceText source) {
        return parse(source, Language.SIMP, false, true, MAX_NESTING, cursor -> {
            Token first = cursor.peek();
            boolean braced = cursor.accept(TokenKind.LEFT_BRACE);
            Assertion assertion = new AssertionParser(cursor).formula();
            if (braced) {
                cursor.close(first);
            }
            return assertion;
        });
    }

    /** An expression of an imperative language by itself, as the REPL takes it. */
    public static Parsed<Expr> parseExpression(SourceText source, Language language) {
        return parse(source, language, false, cursor -> new ExprParser(cursor).expression());
    }

    /** The tokens, with the comments, and without the characters that belong to none. */
    public static List<Token> tokens(String text, Language language) {
        return Lexer.tokenize(text, language, new Problems(new SourceText("", text)));
    }

    public static Set<String> keywords(Language language) {
        return Keywords.of(language).keySet();
    }

    /** The words that mean something at their places, and are names elsewhere. */
    public static List<String> softKeywords(Language language) {
        return Keywords.soft(language);
    }

    public static Optional<Language> languageOfFile(String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        for (Language language : Language.values()) {
            if (name.contains(".") && language.extensions().contains(extension)) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }

    /** The variable that the text names, if it is just a name. */
    public static Optional<String> name(String text) {
        Problems problems = new Problems(new SourceText("", text));
        List<Token> tokens = Lexer.tokenize(text, Language.SIMP, problems);
        return Optional.of(tokens)
                .filter(_ -> tokens.size() == 1 && !problems.hasErrors())
                .map(_ -> tokens.getFirst().text())
                .filter(word -> word.charAt(0) == '_' || Character.isLetter(word.codePointAt(0)));
    }
}
