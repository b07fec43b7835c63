package mini.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mini.launcher.Cli;
import mini.launcher.io.Streams;
import mini.syntax.parse.Parser;
import mini.syntax.text.Decoding;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** A program that parses goes through the commands and the engine without a Java exception. */
public final class PipelineTarget {
    private static final List<String> COMMANDS = List.of(
            "check --format json",
            "parse --format dot",
            "fmt --parens",
            "derive --max-steps 60 --set x=3",
            "derive --max-steps 60 --format latex --scope dynamic",
            "derive --max-steps 60 --format html --semantics substitution",
            "derive --types --format json",
            "trace --max-steps 20 --set x=3",
            "trace --max-steps 20 --format html",
            "explore --max-states 50 --int wrap32 --uninitialized propagate",
            "wp --steps --post x>0",
            "verify --format smt2");

    private static final Engine ENGINE = Engine.newBuilder("miniimp", "minifun")
            .option("engine.WarnInterpreterOnly", "false")
            .build();
    private static final ResourceLimits LIMITS =
            ResourceLimits.newBuilder().statementLimit(40, null).build();

    private PipelineTarget() {}

    public static void fuzzerTestOneInput(byte[] data) {
        Optional<String> text = data.length == 0 ? Optional.empty() : Decoding.decode(SyntaxTarget.program(data));
        if (text.isEmpty()
                || Parser.parse(new SourceText("fuzz", text.get()), SyntaxTarget.language(data))
                        .tree()
                        .isEmpty()) {
            return;
        }
        Language language = SyntaxTarget.language(data);
        for (String command : COMMANDS) {
            String[] arguments = Stream.concat(
                            Stream.of(command.split(" ")), Stream.of("--lang", language.id(), "-e", text.get()))
                    .toArray(String[]::new);
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            InputStream input = new ByteArrayInputStream("2\n".getBytes(StandardCharsets.UTF_8));
            Cli.run(
                    new Streams(input, OutputStream.nullOutputStream(), err, Map.of("MINI_DEBUG", "1"), _ -> false),
                    arguments);
            assertThat(err.toString(StandardCharsets.UTF_8))
                    .as(command)
                    .doesNotContainPattern("(?m)^mini: error: internal error");
        }
        if (language != Language.LAMBDA) {
            run(text.get(), language);
        }
    }

    private static void run(String text, Language language) {
        Source source = Source.newBuilder(language.isImperative() ? "miniimp" : "minifun", text, "fuzz")
                .mimeType("application/x-" + language.id())
                .cached(false)
                .buildLiteral();
        try (Context context = Context.newBuilder()
                .engine(ENGINE)
                .resourceLimits(LIMITS)
                .out(OutputStream.nullOutputStream())
                .build()) {
            Value value = context.eval(source);
            if (language == Language.SIMP || language == Language.CURLY) {
                value.executeVoid();
            } else if (value.canExecute()) {
                value.executeVoid(2);
            }
        } catch (PolyglotException e) {
            if (e.isInternalError()) {
                throw e;
            }
        }
    }
}
