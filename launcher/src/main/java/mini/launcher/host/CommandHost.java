package mini.launcher.host;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Optional;
import mini.core.Parameter;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import mini.syntax.text.Decoding;
import mini.syntax.text.Numerals;
import mini.syntax.text.Wording;

/** The host of a command, which has options to name and may read a program's input. */
public final class CommandHost extends ConsoleHost {
    private static final int MAX_INPUT_BYTES = 1 << 24;

    public CommandHost(Streams streams) {
        super(streams);
    }

    @Override
    public Optional<String> nameOf(Parameter parameter) {
        return Optional.of(
                switch (parameter) {
                    case LANGUAGE -> "pass `--lang %s`";
                    case INPUT -> "after the program, or on standard input";
                    case VARIABLES -> "--set";
                    case CHOICES -> "--choices";
                    case INPUT_REGISTER -> "--input-register";
                    case OUTPUT_REGISTER -> "--output-register";
                    case FALL_THROUGH -> "--fall-through";
                    case MAX_DEPTH -> "--max-depth";
                    case MAX_STEPS -> "--max-steps";
                    case MAX_STATES -> "--max-states";
                    case POSTCONDITION -> "--post";
                    case OBSERVED -> "--observe";
                });
    }

    @Override
    public Optional<BigInteger> input(boolean isRequired) {
        return isRequired || !streams.inIsTerminal() ? readInput() : Optional.empty();
    }

    private Optional<BigInteger> readInput() {
        if (streams.inIsTerminal()) {
            streams.report("input: ");
        }
        try {
            for (byte[] line = readLine(streams.in()); line.length > 0; line = readLine(streams.in())) {
                String text = Decoding.decode(line).orElse("binary data");
                if (!text.isBlank()) {
                    return Optional.of(integer(text));
                }
            }
        } catch (IOException e) {
            throw Failure.usage("cannot read the input: " + SourceFiles.reason(e));
        }
        return Optional.empty();
    }

    /** With its ending, so that only the end of the stream gives no bytes. */
    private static byte[] readLine(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int b = in.read(); b >= 0; b = b == '\n' ? -1 : in.read()) {
            if (line.size() == MAX_INPUT_BYTES) {
                throw Failure.usage("the input is longer than " + Wording.count(MAX_INPUT_BYTES, "character"));
            }
            // In UTF-16, a zero byte follows the line's end.
            boolean utf16 =
                    b == '\n' && line.size() > 1 && line.toByteArray()[line.size() - 1] == 0 && line.size() % 2 == 0;
            line.write(utf16 ? new byte[] {'\n', (byte) in.read()} : new byte[] {(byte) b});
        }
        return line.toByteArray();
    }

    public static BigInteger integer(String text) {
        return Numerals.parse(text)
                .orElseThrow(() -> Failure.usage(
                        "the input must be an integer, but it is `" + Wording.shorten(text.strip(), 40) + "`"));
    }
}
