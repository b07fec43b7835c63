package mini.core.program;

import java.util.Optional;
import java.util.function.Function;
import mini.core.Limits;
import mini.syntax.parse.Detection;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** A text and how to read it. With a {@code detection}, a syntax error also names a language that would do. */
public record ProgramText(SourceText source, Language language, boolean strict, Optional<Detection> detection) {
    public static ProgramText of(SourceText source, Language language) {
        return new ProgramText(source, language, false, Optional.empty());
    }

    public static ProgramText of(Detection detection, boolean strict) {
        return new ProgramText(detection.source(), detection.language(), strict, Optional.of(detection));
    }

    Parsed<Program> parse(Limits limits) {
        Function<Language, Parsed<Program>> parser =
                candidate -> Parser.parse(source, candidate, strict, limits.nesting());
        return detection.map(it -> it.parse(parser)).orElseGet(() -> parser.apply(language));
    }
}
