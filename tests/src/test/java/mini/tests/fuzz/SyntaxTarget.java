package mini.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.print.Formatter;
import mini.syntax.print.Outline;
import mini.syntax.text.Decoding;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.DiagnosticRenderer;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** Any bytes give a tree or diagnostics that can be shown, and a tree survives formatting. The first picks the language. */
public final class SyntaxTarget {
    static final List<Language> LANGUAGES = List.of(Language.values());

    private SyntaxTarget() {}

    static Language language(byte[] data) {
        return LANGUAGES.get(Math.floorMod(data[0], LANGUAGES.size()));
    }

    static byte[] program(byte[] data) {
        return Arrays.copyOfRange(data, 1, data.length);
    }

    public static void fuzzerTestOneInput(byte[] data) {
        if (data.length > 0) {
            Decoding.decode(program(data)).ifPresent(text -> check(new SourceText("fuzz", text), language(data)));
        }
    }

    private static void check(SourceText source, Language language) {
        DiagnosticRenderer renderer = new DiagnosticRenderer(source, false);
        for (boolean strict : List.of(true, false)) {
            Parsed<Program> parsed = Parser.parse(source, language, strict);
            parsed.diagnostics()
                    .forEach(diagnostic ->
                            assertThat(renderer.render(diagnostic)).startsWith("fuzz:"));
            assertThat(parsed.tree().isEmpty())
                    .isEqualTo(parsed.diagnostics().stream().anyMatch(Diagnostic::isError));
            if (!strict && parsed.tree().isPresent()) {
                String once = Formatter.format(parsed, source, language, false);
                Optional<Program> again = Parser.parse(new SourceText("formatted", once), language)
                        .tree();
                assertThat(again).as(once).isPresent();
                assertThat(Outline.of(again.get())
                                .hasShapeOf(Outline.of(parsed.tree().get())))
                        .as(once)
                        .isTrue();
            }
        }
    }
}
