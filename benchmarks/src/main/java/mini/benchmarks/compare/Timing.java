package mini.benchmarks.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mini.benchmarks.Workload;

/** How one process ended. */
sealed interface Timing {
    record Finished(String output, double seconds, long peakKilobytes) implements Timing {}

    record TooSlow(double seconds) implements Timing {}

    /** C has no version of the workloads that need big integers or closures. */
    record NotWritten() implements Timing {}

    int NOT_WRITTEN_EXIT = 77;
    int TIMEOUT_EXIT = 124;

    static Timing of(Contender contender, Workload workload, double limit) throws IOException, InterruptedException {
        return of(
                contender.run,
                limit,
                workload.id(),
                String.valueOf(workload.input),
                workload.file().toString());
    }

    /** Runs a shell command with the given {@code $1}, {@code $2} and so on. */
    static Timing of(String command, double limit, String... arguments) throws IOException, InterruptedException {
        Path memory = Path.of("target/peak-memory");
        String script = "exec env time -q -f %M -o " + memory + " timeout " + limit + " " + command;
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of("bash", "-c", script, "-"), Stream.of(arguments))
                        .toList());
        long start = System.nanoTime();
        Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        int exit = process.waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        return switch (exit) {
            case 0 ->
                new Finished(
                        output, seconds, Long.parseLong(Files.readString(memory).strip()));
            case TIMEOUT_EXIT -> new TooSlow(limit);
            case NOT_WRITTEN_EXIT -> new NotWritten();
            default ->
                throw new IOException("`" + command + "` failed on " + List.of(arguments) + " with exit " + exit);
        };
    }
}
