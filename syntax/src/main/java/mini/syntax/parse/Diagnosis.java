package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;

/**
 * Looks for the cause of a program's syntax errors. A parser notices a construct from another language late, and
 * several times. Here the first such construct replaces all that the parser said from there on. The grammar thus stays
 * free of what it does not have, and a word such as {@code end} stays usable as a name.
 */
final class Diagnosis {
    /** An operand follows these words, although they are names. */
    private static final Set<String> CONTEXTUAL_KEYWORDS =
            Set.of("or", "input", "output", "as", "invariant", "variant", "forall", "exists");

    /** One short operand, and then what goes on with the code. */
    private static final String DIVISOR = "// ?(?:[0-9]+|\\w{1,2}) *(?:[;)<>=].*|(?: do| then| in) *)";

    /** How many tokens around the first error to look through. */
    private static final int REACH = 2000;

    private final SourceText source;
    private final Language language;
    private final Code code;
    private final Lookalikes lookalikes;

    private Diagnosis(SourceText source, Language language, List<Token> tokens) {
        this.source = source;
        this.language = language;
        this.code = new Code(tokens);
        this.lookalikes = new Lookalikes(source, language, code);
    }

    static <T> Parsed<T> improve(Parsed<T> parsed, SourceText source, Language language) {
        Diagnosis diagnosis = new Diagnosis(source, language, parsed.tokens());
        List<Diagnostic> found = parsed.diagnostics();
        if (parsed.tree().isPresent()) {
            return diagnosis.withLookalike(parsed);
        } else if (found.getFirst().kind() != Diagnostic.Kind.SYNTAX) {
            return parsed;
        }
        return parsed.withDiagnostics(diagnosis
                .document()
                .or(() -> floorDivision(parsed.tokens(), found.getFirst()))
                .map(List::of)
                .orElseGet(() -> diagnosis.explain(found)));
    }

    private <T> Parsed<T> withLookalike(Parsed<T> parsed) {
        for (int i = 0; i < code.size(); i++) {
            Optional<Diagnostic> problem = lookalikes.at(i);
            if (problem.isPresent() && problem.get().isError()) {
                return new Parsed<>(
                        Optional.empty(), List.of(problem.get()), parsed.tokens(), parsed.annotations(), false);
            } else if (problem.isPresent()) {
                List<Diagnostic> all = new ArrayList<>(parsed.diagnostics());
                all.addFirst(problem.get());
                return parsed.withDiagnostics(all);
            }
        }
        return parsed;
    }

    /** A file that an editor or a browser saved with its formatting. */
    private Optional<Diagnostic> document() {
        String text = source.text().stripLeading();
        String head = text.substring(0, Math.min(text.length(), 16)).toLowerCase(Locale.ROOT);
        boolean isRtf = head.startsWith("{\\rtf");
        if (!isRtf && !head.startsWith("<!doctype") && !head.startsWith("<html")) {
            return Optional.empty();
        }
        int start = source.text().length() - text.length();
        return Optional.of(Diagnostic.syntax(
                        new Span(start, start + 5),
                        "this is " + (isRtf ? "an RTF document" : "a web page") + ", not a program")
                .withHint(
                        isRtf
                                ? "save it as plain text; in TextEdit, Format > Make Plain Text"
                                : "download the raw file"));
    }

    /** Python's {@code n // 2;} hides the rest of its line, which the first error then misses. */
    private static Optional<Diagnostic> floorDivision(List<Token> tokens, Diagnostic error) {
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Span before = tokens.get(i - 1).span();
            int next =
                    (i + 1 < tokens.size() ? tokens.get(i + 1) : token).span().start();
            boolean isAtError =
                    before.end() <= error.span().start() && error.span().start() <= next;
            if (token.is(COMMENT)
                    && isAtError
                    && token.span().start() - before.end() <= 1
                    && token.text().matches(DIVISOR)) {
                Span slashes = new Span(token.span().start(), token.span().start() + 2);
                return Optional.of(Diagnostic.syntax(slashes, "`//` starts a comment, and does not divide")
                        .withHint("write `/`, which gives an integer")
                        .withFix(slashes, "/"));
            }
        }
        return Optional.empty();
    }

    private List<Diagnostic> explain(List<Diagnostic> errors) {
        List<Habit> habits = Habits.in(language);
        Set<String> variables = code.variables(language);
        int lastLine = source.line(errors.getLast().span().start());
        int first = 0;
        while (first < code.size()
                && code.get(first).span().end() < errors.getFirst().span().start()) {
            first++;
        }
        int end = Math.min(code.size(), first + REACH);
        for (int i = Math.max(0, first - REACH);
                i < end && source.line(code.get(i).span().start()) <= lastLine;
                i++) {
            Optional<Diagnostic> cause = lookalikes.at(i).map(Diagnosis::asError);
            for (Habit habit : habits) {
                if (cause.isEmpty() && habit.matches(code, i, variables) && isAt(habit.place(), i)) {
                    cause = Optional.of(habit.describe(code, i));
                }
            }
            if (cause.isPresent() && isNoticed(cause.get(), errors)) {
                return replace(errors, cause.get(), code.get(i - 1).span().end());
            }
        }
        return errors;
    }

    private static Diagnostic asError(Diagnostic it) {
        return new Diagnostic(Diagnostic.Kind.SYNTAX, it.span(), it.message(), it.notes(), it.hint(), it.fix());
    }

    /** An imperative parser stumbles at once. A functional one reads any row of words as an application. */
    private boolean isNoticed(Diagnostic cause, List<Diagnostic> errors) {
        int line = source.line(cause.span().start());
        return !language.isImperative()
                || errors.stream().anyMatch(error -> source.line(error.span().start()) == line);
    }

    /** A phrase that ends just before the cause was cut short by it, so an error about that phrase goes too. */
    private static List<Diagnostic> replace(List<Diagnostic> errors, Diagnostic cause, int endOfPrevious) {
        List<Diagnostic> kept = new ArrayList<>();
        for (Diagnostic error : errors) {
            boolean isCutShort = error.span().length() > 0 && error.span().end() == endOfPrevious;
            if (error.span().start() < cause.span().start() && !isCutShort) {
                kept.add(error);
            }
        }
        kept.add(cause);
        return kept;
    }

    private boolean isAt(Habit.Place place, int index) {
        return switch (place) {
            case ANYWHERE -> true;
            case AFTER_OPERAND -> endsOperand(index - 1);
            case COMMAND_START ->
                startsCommand(index)
                        || (startsLine(index)
                                && endsOperand(index - 1)
                                && code.get(index).is(NAME));
            case BETWEEN_COMMANDS ->
                startsCommand(index)
                        || endsOperand(index - 1)
                        || code.get(index - 1).is(SKIP);
        };
    }

    private boolean endsOperand(int index) {
        Token token = code.get(index);
        return switch (token.kind()) {
            case NUMBER, TRUE, FALSE, RIGHT_PAREN -> true;
            case NAME -> !CONTEXTUAL_KEYWORDS.contains(token.text()) || !language.isImperative();
            default -> false;
        };
    }

    private boolean startsCommand(int index) {
        int before = index - 1;
        while (language != Language.CURLY && code.get(before).is(LEFT_PAREN)) {
            before--;
        }
        return switch (code.get(before).kind()) {
            case END, SEMICOLON, THEN, ELSE, DO, RIGHT_BRACE -> true;
            case LEFT_BRACE, RIGHT_PAREN ->
                language == Language.CURLY && !code.get(index).kind().isInfix();
            case COLON -> startsLine(before + 1);
            default -> code.get(before).isWord("as");
        };
    }

    private boolean startsLine(int index) {
        return source.line(code.get(index - 1).span().start())
                < source.line(code.get(index).span().start());
    }
}
