package mini.launcher.command;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import mini.semantics.value.Environment;
import mini.semantics.value.State;
import mini.semantics.value.Value;
import mini.syntax.text.Decoding;
import mini.syntax.text.Numerals;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;
import mini.syntax.tree.Term;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code FILE [INPUT]} and {@code --set}: a program and what it starts from. */
public final class ProgramArguments {
    private static final int MAX_INPUT_BYTES = 1 << 24;

    @Mixin
    SourceOptions source = new SourceOptions();

    @Parameters(index = "0", arity = "0..1", paramLabel = "FILE", description = "The program, or - for standard input.")
    @Nullable
    String first;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "INPUT",
            description = "An integer. If one is needed and missing, it is read from standard input.")
    @Nullable
    String second;

    @Option(names = "--set", paramLabel = "x=3", description = "Start with this variable set. Repeatable.")
    List<Setting> settings = new ArrayList<>();

    Loaded load(Streams streams) {
        return load(streams, Optional.empty());
    }

    /** {@code likely} is the language to take when neither {@code --lang} nor the extension gives one. */
    Loaded load(Streams streams, Optional<Language> likely) {
        Loaded loaded = source.load(source.isInline() && second == null ? null : first, likely, streams);
        Language language = loaded.language();
        for (Setting setting : settings) {
            if (setting.value() instanceof Term.Bool && (language == Language.MINIIMP || language == Language.SIMP)) {
                throw Failure.usage("--set " + setting.name() + ": variables hold integers in " + language.title());
            }
        }
        if (givenInput().isPresent() && (language == Language.SIMP || language == Language.CURLY)) {
            throw Failure.usage(
                    "a " + language.title() + " program takes no input: give variables their values with --set x=3");
        }
        return loaded;
    }

    List<Setting> settings() {
        return settings;
    }

    Optional<BigInteger> givenInput() {
        return Optional.ofNullable(source.isInline() ? first : second).map(ProgramArguments::integer);
    }

    State initialState() {
        State state = State.EMPTY;
        for (Setting setting : settings) {
            state = state.with(setting.name(), ((Term.Num) setting.value()).value());
        }
        return state;
    }

    Environment initialEnvironment() {
        Environment environment = Environment.EMPTY;
        for (Setting setting : settings) {
            environment = environment.with(setting.name(), Value.of(setting.value()));
        }
        return environment;
    }

    BigInteger input(Streams streams) {
        return givenInput()
                .or(() -> readInput(streams))
                .orElseThrow(() -> Failure.usage(
                        "this program needs an input: give an integer after the program, or on standard input"));
    }

    /** For a command that can also show a function by itself, and so does not prompt. */
    Optional<BigInteger> inputIfAny(Streams streams) {
        return givenInput().or(() -> streams.inIsTerminal() ? Optional.empty() : readInput(streams));
    }

    private static Optional<BigInteger> readInput(Streams streams) {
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

    private static BigInteger integer(String text) {
        return Numerals.parse(text)
                .orElseThrow(() -> Failure.usage(
                        "the input must be an integer, but it is `" + Wording.shorten(text.strip(), 40) + "`"));
    }
}
