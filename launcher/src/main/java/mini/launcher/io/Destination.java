package mini.launcher.io;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where a result goes: to standard output as it comes, or to the file of {@code -o} once it is whole. */
public final class Destination implements Consumer<String> {
    private final Optional<String> file;
    private final String program;
    private final Streams streams;
    private final StringBuilder text = new StringBuilder();

    /** No {@code file}, or {@code -}, is standard output. */
    public Destination(@Nullable String file, String program, Streams streams) {
        this.file = Optional.ofNullable(file).filter(name -> !name.equals("-"));
        this.program = program;
        this.streams = streams;
    }

    @Override
    public void accept(String piece) {
        if (file.isEmpty()) {
            streams.print(piece);
        } else {
            text.append(piece);
        }
    }

    /** A command that had nothing to say leaves the file alone. */
    public void finish() {
        file.filter(_ -> !text.isEmpty())
                .ifPresent(name -> OutputFile.write(name, text.toString(), Optional.of(program)));
    }
}
