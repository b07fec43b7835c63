package mini.launcher.command;

import static java.util.stream.Collectors.joining;

import mini.launcher.io.Exit;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** A program that has parsed. */
public record Loaded(SourceText source, Language language, Program program) {
    /** Prints the warnings, and fails with the errors. */
    public static Loaded parse(SourceText source, Language language, boolean strict, Streams streams) {
        Parsed<Program> parsed = Parser.parse(source, language, strict);
        return new Loaded(source, language, treeOf(parsed, source, streams));
    }

    public static <T> T treeOf(Parsed<T> parsed, SourceText source, Streams streams) {
        if (!parsed.diagnostics().isEmpty()) {
            String text = parsed.diagnostics().stream()
                    .map(streams.renderer(source)::render)
                    .collect(joining());
            if (parsed.tree().isEmpty()) {
                throw new Failure(Exit.of(parsed.diagnostics().getFirst()), text);
            }
            streams.report(text);
        }
        return parsed.tree().orElseThrow();
    }

    void refuseCurly(String command) {
        if (language == Language.CURLY) {
            throw Failure.usage(
                    "Curly's course has no rules for `" + command + "` to show: try `mini run` or `mini explore`");
        }
    }

    public Failure failure(Diagnostic error, Streams streams) {
        return new Failure(Exit.of(error), streams.renderer(source).render(error));
    }
}
