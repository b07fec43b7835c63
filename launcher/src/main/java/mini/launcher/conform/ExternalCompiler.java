package mini.launcher.conform;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import mini.conform.compiler.CompilerUnderTest;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;

/** A command that writes MiniRISC to {@code {output}}, or else compiles its program and runs it. */
public record ExternalCompiler(ExternalCommand command) implements CompilerUnderTest {
    private static final String OUTPUT = "{output}";
    private static final String REGISTERS = "{registers}";
    private static final long MAX_CODE_BYTES = 1 << 20;
    private static final Pattern CODE = Pattern.compile("(?im)^\\s*(main:\\s*)?loadI\\s+-?[0-9]");

    @Override
    public boolean writesCode() {
        return command.mentions(OUTPUT);
    }

    public boolean takesRegisters() {
        return command.mentions(REGISTERS);
    }

    @Override
    public Output compile(String program, int registers, BigInteger input) {
        Path code = command.file("test.minirisc");
        try {
            Files.deleteIfExists(code);
        } catch (IOException e) {
            throw Failure.usage("cannot clear {output} for the next test: " + SourceFiles.reason(e));
        }
        ExternalCommand.Outcome outcome = command.run(
                program, Optional.of(input), Map.of(OUTPUT, code.toString(), REGISTERS, String.valueOf(registers)));
        if (!writesCode() && CODE.matcher(outcome.run().out()).find()) {
            throw Failure.usage("the command prints MiniRISC, not a result; have it write the code to {output}, as in:"
                    + " sh -c './compiler {file} > {output}'");
        } else if (!writesCode() || !outcome.exit().equals(OptionalInt.of(0))) {
            return new Ran(outcome.run());
        }
        return Files.exists(code) ? read(code) : new NoFile(outcome.run());
    }

    private static Output read(Path code) {
        try {
            if (!Files.isRegularFile(code)) {
                return new Unreadable("{output} is not a file");
            }
            return Files.size(code) > MAX_CODE_BYTES
                    ? new Unreadable("more than 1 MB of code")
                    : new Code(new String(Files.readAllBytes(code), StandardCharsets.UTF_8));
        } catch (IOException e) {
            return new Unreadable("cannot read {output}: " + SourceFiles.reason(e));
        }
    }
}
