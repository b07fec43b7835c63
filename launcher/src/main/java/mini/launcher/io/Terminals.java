package mini.launcher.io;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Asks the system about terminals. Java can only say whether input and output both are. */
final class Terminals {
    private static final Map<Integer, Boolean> ANSWERS = new ConcurrentHashMap<>();

    private Terminals() {}

    static boolean isTerminal(int descriptor) {
        return ANSWERS.computeIfAbsent(descriptor, Terminals::ask);
    }

    private static boolean ask(int descriptor) {
        if (File.separatorChar == '\\') {
            // Windows does not say where errors go, and its older consoles would print colour codes as text.
            return descriptor != 2 && hasConsole();
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException _) {
            return askTest(descriptor);
        }
    }

    /** For a Unix without {@code /proc}, such as macOS. */
    private static boolean askTest(int descriptor) {
        try {
            return new ProcessBuilder("test", "-t", String.valueOf(descriptor))
                            .inheritIO()
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException _) {
            return hasConsole();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Since JDK 25 it is null again without a terminal.
    private static boolean hasConsole() {
        Console console = System.console();
        return console != null && console.isTerminal();
    }

    /** Nothing on Windows, which has neither the program nor the device. */
    static Optional<String> columns() {
        try {
            Process stty = new ProcessBuilder("stty", "size")
                    .redirectInput(new File("/dev/tty"))
                    .start();
            String size = new String(stty.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            return Optional.of(size.substring(size.indexOf(' ') + 1));
        } catch (IOException _) {
            return Optional.empty();
        }
    }
}
