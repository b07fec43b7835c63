package mini.launcher;

import mini.launcher.io.Streams;

/** The process's entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Halting does not wait for a compilation in progress, or for a command that has timed out.
        Runtime.getRuntime().halt(Cli.run(Streams.ofProcess(), arguments));
    }
}
