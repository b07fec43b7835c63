package mini.launcher;

import mini.launcher.io.Streams;
import mini.semantics.logic.ClassPathAccess;
import org.graalvm.nativeimage.ImageInfo;
import org.jline.utils.Signals;

/** The process's entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        if (ImageInfo.inImageRuntimeCode()) {
            // As on the JVM, a closed pipe is to fail the write, not kill the process.
            Signals.register("PIPE", () -> {});
        } else {
            // JLine, LSP4J and Princess are on the class path. With an ahead-of-time cache, --add-reads only half
            // works.
            Main.class.getModule().addReads(ClassLoader.getSystemClassLoader().getUnnamedModule());
            ClassPathAccess.grant();
        }
        int exit = Cli.run(Streams.ofProcess(), arguments);
        // An engine that is still starting would complain, from native code, that the JVM has gone.
        System.err.close();
        // Halting does not wait for a compilation in progress, or for a command that has timed out.
        Runtime.getRuntime().halt(exit);
    }
}
