package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * Mistakes that may parse, as something that nobody means. A name that the text does not bind is what gives them
 * away. The REPL or an option may bind it, so they are only warnings unless the text fails to parse.
 */
final class Lookalikes {
    /** How many tokens to look through, so that a huge program takes linear time. */
    private static final int REACH = 200;

    private final SourceText source;
    private final Language language;
    private final Code code;
    private @Nullable Set<String> variables;

    Lookalikes(SourceText source, Language language, Code code) {
        this.source = source;
        this.language = language;
        this.code = code;
    }

    Optional<Diagnostic> at(int index) {
        return switch (code.get(index).kind()) {
            case NUMBER -> index == 0 ? lineNumbers() : Optional.empty();
            case MINUS -> dashComment(index);
            case NAME -> index == 0 ? equation() : language == Language.LAMBDA ? joinedNames(index) : Optional.empty();
            case LAMBDA -> joinedParameters(index);
            case LET, LETFUN -> joinedDefinitions(index);
            default -> Optional.empty();
        };
    }

    private Optional<Diagnostic> lineNumbers() {
        Token first = code.get(0);
        int next = 1;
        while (next < code.size() && line(next) == line(0)) {
            next++;
        }
        boolean counts = first.text().matches("[0-9]{1,6}")
                && code.get(next).text().matches("0*" + (Integer.parseInt(first.text()) + 1));
        if (!counts || code.get(1).kind().isInfix() || code.get(1).is(DOUBLE_SEMICOLON)) {
            return Optional.empty();
        }
        String bare = source.text().replaceAll("(?m)^[ \\t]*[0-9]+(?:[.:)]| *\\|)?[ \\t]?", "");
        return Optional.of(Diagnostic.warning(first.span(), "the lines start with their numbers")
                .withHint("remove the line numbers, which are not part of the program")
                .withFix(new Span(0, source.text().length()), bare));
    }

    /** {@code x -- y} subtracts {@code -y}. */
    private Optional<Diagnostic> dashComment(int index) {
        if (!code.get(index + 1).is(MINUS) || !code.touchesNext(index) || code.touchesNext(index + 1)) {
            return Optional.empty();
        }
        for (int i = index + 2; i < code.size() && line(i) == line(index); i++) {
            if (isUnbound(code.get(i)) && (isWord(i - 1) || isWord(i + 1) || line(i + 1) != line(i))) {
                Span dashes = new Span(
                        code.get(index).span().start(),
                        code.get(index + 1).span().end());
                return Optional.of(Diagnostic.warning(dashes, "`--` is two minus signs, and does not start a comment")
                        .withHint("a comment starts with `//`")
                        .withFix(dashes, "//"));
            } else if (!isWord(i)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Books write {@code λxy.x} for {@code λx y.x}. */
    private Optional<Diagnostic> joinedParameters(int index) {
        Token parameter = code.get(index + 1);
        String name = parameter.text();
        if (!parameter.is(NAME) || name.length() < 2 || name.length() > 4 || !name.matches("[a-z]+")) {
            return Optional.empty();
        }
        for (int i = index + 2, open = 0; i < Math.min(code.size(), index + REACH) && open >= 0; i++) {
            Token token = code.get(i);
            open += token.is(LEFT_PAREN) ? 1 : token.is(RIGHT_PAREN) ? -1 : 0;
            if (token.text().length() == 1 && name.contains(token.text()) && isUnbound(token)) {
                String apart = String.join(" ", letters(name));
                String lambda = code.get(index).text();
                return Optional.of(Diagnostic.warning(
                                parameter.span(),
                                "`" + name + "` is one parameter, so " + token.describe() + " is free")
                        .withHint("put spaces between names: `" + lambda + apart + ". …`")
                        .withFix(parameter.span(), apart));
            }
        }
        return Optional.empty();
    }

    /** Books write {@code λx.λy.xy} for {@code λx.λy.x y}. */
    private Optional<Diagnostic> joinedNames(int index) {
        Token token = code.get(index);
        String name = token.text();
        if (name.length() < 2 || name.length() > 4 || !isUnbound(token)) {
            return Optional.empty();
        }
        List<String> letters = letters(name);
        if (!variables().containsAll(letters)) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.warning(token.span(), token.describe() + " is one name, and it is free")
                .withHint("put spaces between names: `" + String.join(" ", letters) + "`")
                .withFix(token.span(), String.join(" ", letters)));
    }

    private static List<String> letters(String name) {
        return name.chars().mapToObj(letter -> String.valueOf((char) letter)).toList();
    }

    /** Haskell's {@code f x = …} is a comparison. It counts if it is with a function, or if a later line calls f. */
    private Optional<Diagnostic> equation() {
        int equals = 0;
        while (code.get(equals).is(NAME)) {
            equals++;
        }
        Token name = code.get(0);
        if (language.isImperative() || !code.get(equals).is(EQUAL) || !isUnbound(name)) {
            return Optional.empty();
        }
        boolean defines = code.get(equals + 1).is(FUN) || code.get(equals + 1).is(LAMBDA);
        for (int i = equals + 2; i < code.size() && !defines; i++) {
            defines = code.get(i).isWord(name.text())
                    && line(i) > line(i - 1)
                    && !code.get(i - 1).kind().isInfix();
        }
        return defines
                ? Optional.of(Diagnostic.warning(
                                code.get(equals).span(), "this `=` compares, and does not define " + name.describe())
                        .withHint("write `let " + name.text() + " … = … in …`"))
                : Optional.empty();
    }

    /** OCaml's {@code let x = 1 and y = 2} defines {@code x} as the conjunction {@code 1 and (y = 2)}. */
    private Optional<Diagnostic> joinedDefinitions(int index) {
        int and = index + 1;
        while (!code.get(and).is(AND) || !isDefinition(and + 1)) {
            TokenKind kind = code.get(and++).kind();
            if (kind == IN || kind == LET || kind == LETFUN || kind == DOUBLE_SEMICOLON || kind == END) {
                return Optional.empty();
            }
        }
        boolean isRecursive = code.get(index).is(LETFUN) || code.get(index + 1).isWord("rec");
        // A number is no operand of `and`, whatever else is bound.
        boolean isCertain = and == index + 4 && code.get(and - 1).is(NUMBER);
        Span span = code.get(and).span();
        Diagnostic problem = new Diagnostic(
                isCertain ? Diagnostic.Kind.SYNTAX : Diagnostic.Kind.WARNING,
                span,
                "`and` is conjunction, and does not join definitions");
        return Optional.of(
                isRecursive
                        ? problem.withHint("there is no mutual recursion: define one function inside the other")
                        : problem.withHint("write `in let` for `and`").withFix(span, "in let"));
    }

    /** Whether a new name, its parameters and {@code =} start here. */
    private boolean isDefinition(int index) {
        int end = index;
        while (code.get(end).is(NAME)) {
            end++;
        }
        return code.get(end).is(EQUAL) && isUnbound(code.get(index)) && isUsedElsewhere(index);
    }

    private boolean isUsedElsewhere(int index) {
        for (int i = Math.max(0, index - REACH); i < Math.min(code.size(), index + REACH); i++) {
            if (i != index && code.get(i).isWord(code.get(index).text())) {
                return true;
            }
        }
        return code.get(index - 2).is(NUMBER) && code.get(index - 3).is(EQUAL);
    }

    private boolean isUnbound(Token token) {
        return token.is(NAME) && !variables().contains(token.text());
    }

    private Set<String> variables() {
        if (variables == null) {
            variables = code.variables(language);
        }
        return variables;
    }

    private boolean isWord(int index) {
        String text = code.get(index).text();
        return !text.isEmpty() && Character.isLetter(text.charAt(0));
    }

    private int line(int index) {
        return index < code.size() ? source.line(code.get(index).span().start()) : 0;
    }
}
