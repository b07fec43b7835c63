package mini.launcher.command;

import java.time.Duration;
import java.util.Optional;
import mini.core.Status;
import mini.launcher.io.Streams;
import mini.launcher.repl.Repl;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "repl",
        description = "Enter expressions, definitions and commands one at a time.",
        footer = {"", "Here --timeout limits each entry."})
public final class ReplCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A program to load first.")
    @Nullable
    String file;

    @Option(
            names = "--lang",
            paramLabel = "L",
            description = "One of ${COMPLETION-CANDIDATES}. By default minifun, or miniimp once an entry has :=.")
    @Nullable
    Language language;

    public ReplCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Optional<Duration> deadline() {
        return Optional.empty();
    }

    @Override
    public Status execute() {
        new Repl(streams, Optional.ofNullable(language), Optional.ofNullable(timeout)).run(Optional.ofNullable(file));
        return Status.SUCCESS;
    }
}
