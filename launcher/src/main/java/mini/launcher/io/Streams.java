package mini.launcher.io;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import mini.core.Problem;
import mini.core.Status;
import mini.core.render.ProblemView;

/** The standard streams and the environment of one command. All text is UTF-8. */
public final class Streams {
    private static final int BUFFER_BYTES = 1 << 15;
    private static final int DEFAULT_COLUMNS = 120;
    private static final Duration TIME_TO_FINISH_UNREAD = Duration.ofSeconds(1);

    private final InputStream in;
    private final OutputStream out;
    private final OutputStream err;
    private final Map<String, String> environment;
    private final IntPredicate isTerminal;

    /** When the pipe was found closed. */
    private volatile OptionalLong readerLeft = OptionalLong.empty();

    public Streams(
            InputStream in,
            OutputStream out,
            OutputStream err,
            Map<String, String> environment,
            IntPredicate isTerminal) {
        this.in = in;
        this.out = new BufferedOutputStream(out, BUFFER_BYTES);
        this.err = err;
        this.environment = environment;
        this.isTerminal = isTerminal;
    }

    public static Streams ofProcess() {
        return new Streams(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getenv(),
                Terminals::isTerminal);
    }

    public InputStream in() {
        return in;
    }

    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }

    /** The width that {@code COLUMNS} gives, or else the terminal's, or else 120. */
    public int columns() {
        return columns(DEFAULT_COLUMNS);
    }

    public int columns(int usual) {
        return variable("COLUMNS")
                .or(() -> isTerminal.test(1) ? Terminals.columns() : Optional.empty())
                .filter(text -> text.matches("[1-9][0-9]{0,3}"))
                .map(Integer::valueOf)
                .orElse(usual);
    }

    public boolean inIsTerminal() {
        return isTerminal.test(0);
    }

    public boolean isInteractive() {
        return isTerminal.test(0) && isTerminal.test(1);
    }

    public boolean errIsTerminal() {
        return isTerminal.test(2);
    }

    public String text(List<Problem> problems) {
        return problems.isEmpty() ? "" : ProblemView.text(problems, wantsColour() && errIsTerminal());
    }

    private boolean wantsColour() {
        return variable("NO_COLOR").isEmpty() && !variable("TERM").orElse("").equals("dumb");
    }

    public void print(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        write(bytes, 0, bytes.length);
    }

    public void println(String line) {
        print(line + "\n");
    }

    private void write(byte[] bytes, int offset, int length) {
        try {
            if (readerLeft.isEmpty()) {
                out.write(bytes, offset, length);
            }
        } catch (IOException e) {
            cannotWrite(e);
        }
    }

    public void flush() {
        try {
            if (readerLeft.isEmpty()) {
                out.flush();
            }
        } catch (IOException e) {
            cannotWrite(e);
        }
    }

    /** A closed pipe is no fault, and must not change the verdict: the rest of the output is dropped. */
    private void cannotWrite(IOException e) {
        if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
            throw Failure.usage("cannot write the output: " + e.getMessage());
        }
        readerLeft = OptionalLong.of(System.nanoTime());
    }

    /** For work that prints as it goes and may never end. It gets a moment to reach its verdict, and then ends quietly. */
    public void stopIfUnread() {
        if (readerLeft.isPresent() && System.nanoTime() - readerLeft.getAsLong() > TIME_TO_FINISH_UNREAD.toNanos()) {
            throw new Failure(Status.SUCCESS, "");
        }
    }

    /** Standard output for a running program or a library to write to. It throws {@link Failure}. */
    public OutputStream out() {
        return new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                Streams.this.write(bytes, offset, length);
                stopIfUnread();
            }
        };
    }

    public OutputStream err() {
        return err;
    }

    /** Writes to standard error after the results so far, so that a terminal shows both in order. */
    public void report(String text) {
        flush();
        reportNow(text);
    }

    public void report(List<Problem> problems) {
        report(text(problems));
    }

    public void warn(String message) {
        report(List.of(Problem.warning(message)));
    }

    public void reportNow(String text) {
        try {
            err.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException _) {
            // There is nowhere left to say so.
        }
    }
}
