package mini.launcher.command;

import java.util.Optional;
import java.util.OptionalInt;
import mini.compiler.risc.Convention;
import mini.core.compiler.Simulate;
import mini.launcher.io.Failure;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What MiniRISC code does not say about itself. */
public final class RiscOptions {
    @Option(
            names = "--registers",
            paramLabel = "N",
            description = "MiniRISC: allow N registers, counting those of the input and the output.",
            order = 90)
    @Nullable
    Long registers;

    @Option(
            names = "--input-register",
            paramLabel = "R",
            description = "MiniRISC: where the input is. By default it is guessed.",
            order = 91)
    @Nullable
    String input;

    @Option(
            names = "--output-register",
            paramLabel = "R",
            description = "MiniRISC: where the result is. By default it is guessed.",
            order = 92)
    @Nullable
    String output;

    @Option(
            names = "--fall-through",
            description = "MiniRISC: go on with the next label after a list without a jump.",
            order = 93)
    boolean fallsThrough;

    static OptionalInt limit(@Nullable Long registers) {
        return registers == null ? OptionalInt.empty() : OptionalInt.of((int) Math.min(registers, Integer.MAX_VALUE));
    }

    Convention.Given given() {
        return new Convention.Given(Optional.ofNullable(input), Optional.ofNullable(output), fallsThrough);
    }

    /** Any of them says that a text without a known extension is MiniRISC. */
    boolean isGiven() {
        return registers != null || !given().equals(Convention.Given.NOTHING);
    }

    Simulate request(SourceText source, ProgramArguments arguments, Optional<Simulate.Tracing> tracing) {
        if (arguments.source.language != null
                || Parser.languageOfFile(source.name()).isPresent()) {
            throw Failure.usage("--registers, --input-register, --output-register and --fall-through are for MiniRISC,"
                    + " which `mini compile` writes");
        } else if (!arguments.settings.isEmpty()) {
            throw Failure.usage("--set is not for MiniRISC, which starts with its input alone");
        }
        return new Simulate(source, arguments.start().input(), given(), limit(registers), tracing);
    }
}
