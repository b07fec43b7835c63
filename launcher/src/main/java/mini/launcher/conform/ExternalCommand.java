package mini.launcher.conform;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import mini.conform.Answer;
import mini.conform.CaseBuilder;
import mini.conform.Interpreter.Run;
import mini.launcher.io.CallerEnvironment;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;

/** Someone's own interpreter or compiler, started without a shell for each program. */
public final class ExternalCommand implements AutoCloseable {
    private static final long MAX_OUTPUT_BYTES = 1 << 20;
    private static final long POLL_MILLIS = 20;

    /** One that had to be stopped has no exit code. */
    record Outcome(OptionalInt exit, Run run) {}

    private final List<String> command;
    private final Language language;
    private final Duration timeout;
    private final Path folder;
    private final Path program;
    private final Set<ProcessHandle> started = ConcurrentHashMap.newKeySet();
    private final Thread onSignal = new Thread(this::cleanUp);

    public ExternalCommand(List<String> command, CaseBuilder examiner, Duration timeout) {
        this.command = command;
        this.language = examiner.language();
        this.timeout = timeout;
        try {
            this.folder = Files.createTempDirectory("mini-conform");
        } catch (IOException e) {
            throw Failure.usage("cannot make a temporary folder: " + SourceFiles.reason(e));
        }
        this.program = folder.resolve("test" + examiner.extension());
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    boolean mentions(String placeholder) {
        return command.stream().anyMatch(word -> word.contains(placeholder));
    }

    /** A place next to the program, which is cleared away with it. */
    Path file(String name) {
        return folder.resolve(name);
    }

    /** Runs it as an interpreter. */
    public Run run(String text, Optional<BigInteger> input) {
        return run(text, input, Map.of()).run();
    }

    /** {@code placeholders} are replaced in the command, as are {@code {file}} and {@code {input}}. */
    Outcome run(String text, Optional<BigInteger> input, Map<String, String> placeholders) {
        String argument = input.map(BigInteger::toString).orElse("");
        // Files, not pipes: a child that keeps a pipe open would keep us waiting.
        File out = folder.resolve("out").toFile();
        File err = folder.resolve("err").toFile();
        try {
            Files.writeString(program, text + "\n");
            File in = Files.writeString(folder.resolve("in"), argument + "\n").toFile();
            Process process = start(new ProcessBuilder(arguments(argument, placeholders))
                    .redirectInput(in)
                    .redirectOutput(out)
                    .redirectError(err));
            Optional<Answer> stopped = await(process, () -> out.length() + err.length() > MAX_OUTPUT_BYTES);
            if (stopped.isPresent()) {
                return new Outcome(OptionalInt.empty(), Run.stopped(stopped.get(), read(out), read(err)));
            }
            int exit = process.exitValue();
            return new Outcome(OptionalInt.of(exit), Run.ended(language, text, exit, read(out), read(err)));
        } catch (IOException e) {
            throw Failure.usage("cannot use the temporary folder: " + SourceFiles.reason(e));
        } catch (InterruptedException _) {
            throw Failure.limit("interrupted");
        } finally {
            killAll();
        }
    }

    private List<String> arguments(String input, Map<String, String> placeholders) {
        List<String> arguments = new ArrayList<>(command);
        if (!mentions("{file}")) {
            arguments.add("{file}");
        }
        placeholders.forEach((name, value) -> arguments.replaceAll(word -> word.replace(name, value)));
        arguments.replaceAll(word -> word.replace("{input}", input).replace("{file}", program.toString()));
        return arguments;
    }

    private Process start(ProcessBuilder builder) {
        try {
            return CallerEnvironment.restore(builder).start();
        } catch (IOException e) {
            String name = command.getFirst();
            String reason = String.valueOf(e.getMessage()).contains("denied")
                    ? "it is not executable"
                    : "there is no such command";
            throw Failure.usage("cannot start `" + name + "`: " + reason
                    + (name.contains(" ") ? "; give each word as an argument of its own" : ""));
        }
    }

    private Optional<Answer> await(Process process, BooleanSupplier floods) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        started.add(process.toHandle());
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS) && !floods.getAsBoolean()) {
            // Once their parent is gone, children can no longer be found.
            process.descendants().forEach(started::add);
            if (System.nanoTime() > deadline) {
                return Optional.of(
                        new Answer(Answer.Kind.HANG, "no answer: timeout after " + Wording.seconds(timeout)));
            }
        }
        return floods.getAsBoolean()
                ? Optional.of(new Answer(Answer.Kind.FLOOD, "more than 1 MB of output"))
                : Optional.empty();
    }

    /** Without the folder's name, whose digits would pass for an answer. */
    private String read(File file) throws IOException {
        try (InputStream in = Files.newInputStream(file.toPath())) {
            return new String(in.readNBytes((int) MAX_OUTPUT_BYTES), StandardCharsets.UTF_8)
                    .replace(folder + File.separator, "");
        }
    }

    private void killAll() {
        List<ProcessHandle> all = started.stream()
                .filter(ProcessHandle::isAlive)
                .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        started.clear();
    }

    private void cleanUp() {
        killAll();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList().reversed()) {
                Files.delete(file);
            }
        } catch (IOException | UncheckedIOException _) {
            // What is left is in the system's temporary folder, and is no reason to withhold the report.
        }
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(onSignal);
        cleanUp();
    }
}
