package mini.launcher.repl;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import org.jline.utils.Signals;

/** Entries from a pipe or a file. It prints no prompt. */
final class PipedPrompt implements Prompt {
    private static final int KILLED_BY_SIGINT = 130;

    private final Repl repl;
    private final BufferedReader lines;
    private final Runnable restoreSignal;

    PipedPrompt(Repl repl, Streams streams) {
        this.repl = repl;
        this.lines = new BufferedReader(new InputStreamReader(streams.in(), StandardCharsets.UTF_8));
        var previous = Signals.register("INT", () -> {
            if (!repl.interrupt()) {
                Runtime.getRuntime().halt(KILLED_BY_SIGINT);
            }
        });
        this.restoreSignal = () -> Signals.unregister("INT", previous);
    }

    @Override
    public Optional<String> read() {
        try {
            String entry = null;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                entry = entry == null ? line.replaceFirst("^\uFEFF", "") : entry + "\n" + line;
                if (!repl.needsMore(entry)) {
                    break;
                }
            }
            return Optional.ofNullable(entry);
        } catch (IOException e) {
            throw Failure.usage("cannot read the input: " + SourceFiles.reason(e));
        }
    }

    @Override
    public void close() {
        restoreSignal.run();
    }
}
