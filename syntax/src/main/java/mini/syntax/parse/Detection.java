package mini.syntax.parse;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Remedies;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/**
 * The language to read a text in.
 *
 * @param isGuess whether nothing but the text itself suggests it
 */
public record Detection(SourceText source, Language language, boolean isGuess) {
    /**
     * The first of: the user's choice, the file's extension, the language that the command is for, the look of the
     * text, and MiniFun.
     */
    public static Detection of(SourceText source, Optional<Language> chosen, Optional<Language> likely) {
        Optional<Language> known = chosen.or(() -> Parser.languageOfFile(source.name()));
        Language language = known.or(() -> likely).or(() -> ofText(source)).orElse(Language.MINIFUN);
        // MiniImp's header leaves no doubt.
        return new Detection(source, language, known.isEmpty() && language != Language.MINIIMP);
    }

    /** Empty for a text such as {@code 1 + x}, which several languages share. */
    public static Optional<Language> ofText(SourceText source) {
        return new Clues(source).language();
    }

    /**
     * Parses the text. If that fails, the first error names a guessed language, and one in which the text does parse.
     */
    public Parsed<Program> parse(Function<Language, Parsed<Program>> parser) {
        Parsed<Program> parsed = parser.apply(language);
        if (parsed.tree().isPresent() || parsed.diagnostics().getFirst().kind() != Diagnostic.Kind.SYNTAX) {
            return parsed;
        }
        Diagnostic first = parsed.diagnostics().getFirst();
        Optional<Language> other = alternatives()
                .filter(candidate -> parser.apply(candidate).tree().isPresent())
                .findFirst();
        if ((isGuess || other.isPresent()) && !first.message().contains(language.title())) {
            first = first.withMessage(first.message() + " (read as " + language.title() + ")");
        }
        if (other.isEmpty()) {
            return parsed.withDiagnostics(Stream.concat(
                            Stream.of(first), parsed.diagnostics().stream().skip(1))
                    .toList());
        }
        String advice = "the text parses as " + other.get().title() + ": " + Remedies.choose(other.get());
        Optional<String> own = first.fix().isPresent() ? first.hint() : Optional.empty();
        String hint = own.map(text -> text.contains(Remedies.CHOOSE_LANGUAGE) ? text : text + "; or, " + advice)
                .orElse(advice);
        return parsed.withDiagnostics(List.of(first.withHint(hint)));
    }

    /** Any row of names parses as a function and its arguments, so a functional language needs a clue. */
    private Stream<Language> alternatives() {
        Clues clues = new Clues(source);
        Stream<Language> lambda = clues.hasLambda() ? Stream.of(Language.LAMBDA) : Stream.empty();
        return Stream.of(clues.language().stream(), Stream.of(Language.SIMP, Language.CURLY), lambda)
                .flatMap(Function.identity())
                .distinct()
                .filter(candidate -> candidate != language);
    }
}
