package mini.launcher.command;

import java.util.Optional;
import mini.core.exercise.ReadRules;
import mini.launcher.io.SourceFiles;
import mini.semantics.outline.Heading;
import mini.semantics.rules.RuleFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --rules}. */
final class RuleOptions {
    @Option(
            names = "--rules",
            paramLabel = "FILE",
            description = "Follow the course's rules as this file changes them.")
    @Nullable
    String file;

    Optional<RuleFile> read(Heading given, Subcommand command) {
        return Optional.ofNullable(file)
                .map(name -> command.require(new ReadRules(SourceFiles.read(name, command.streams), given)));
    }
}
