package mini.launcher.command;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import mini.core.exercise.Blanks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make an exercise of a derivation or a trace. */
final class ExerciseOptions {
    @Option(
            names = "--blank",
            paramLabel = "PART",
            split = ",",
            description = "Make an exercise, with holes for the results, rules or premises.")
    List<Blanks.Part> parts = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Let N choose which of them are blank (default: all).")
    @Nullable
    Long seed;

    Blanks blanks(Subcommand command) {
        command.warnIdle(seed != null && parts.isEmpty(), "--seed", "without --blank");
        return new Blanks(Set.copyOf(parts), seed == null ? OptionalLong.empty() : OptionalLong.of(seed));
    }
}
