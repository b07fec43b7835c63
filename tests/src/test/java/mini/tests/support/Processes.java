package mini.tests.support;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs child processes, with a deadline so that a hang fails a test instead of stalling the build. */
public final class Processes {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private Processes() {}

    public static Outcome run(ProcessBuilder builder, byte[] input) {
        try {
            Path folder = Files.createTempDirectory("mini-streams");
            File in = Files.write(folder.resolve("in"), input).toFile();
            File out = folder.resolve("out").toFile();
            File err = folder.resolve("err").toFile();
            Process process = builder.redirectInput(in)
                    .redirectOutput(out)
                    .redirectError(err)
                    .start();
            Outcome outcome =
                    new Outcome(exitOf(process), Files.readString(out.toPath()), Files.readString(err.toPath()));
            for (Path path : List.of(in.toPath(), out.toPath(), err.toPath(), folder)) {
                Files.delete(path);
            }
            return outcome;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Outcome run(ProcessBuilder builder) {
        return run(builder, new byte[0]);
    }

    public static int exitOf(Process process) {
        try {
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                throw new AssertionError("the process did not end");
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
