package mini.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mini.launcher.Cli;
import mini.launcher.io.Streams;

/**
 * The {@code mini} under test. With the property {@code mini.native} it is that executable. Otherwise it is the JVM
 * launcher, called in this process where a test allows it, because starting a JVM takes a second.
 */
public final class MiniCommand {
    /** The tag of the tests that also run against the native executable. */
    public static final String TAG = "command";

    private static final String NATIVE = System.getProperty("mini.native");

    private MiniCommand() {}

    public static boolean isNative() {
        return NATIVE != null;
    }

    public static Path executable() {
        Path path = isNative() ? Path.of(NATIVE) : Processes.ROOT.resolve("launcher/target/mini/bin/mini");
        assertThat(path).as("the executable under test").isExecutable();
        return path;
    }

    public static ProcessBuilder process(String... arguments) {
        List<String> command = new ArrayList<>(List.of(executable().toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().remove("COLUMNS");
        return builder;
    }

    public static Outcome mini(String... arguments) {
        return withInput(new byte[0], arguments);
    }

    public static Outcome withInput(byte[] input, String... arguments) {
        // A process of its own cannot leave work behind that slows the other tests.
        if (isNative() || List.of(arguments).contains("--timeout")) {
            return Processes.run(process(arguments), input);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Cli.run(new Streams(new ByteArrayInputStream(input), out, err, Map.of(), _ -> false), arguments);
        return new Outcome(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
