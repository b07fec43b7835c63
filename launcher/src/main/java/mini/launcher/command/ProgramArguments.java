package mini.launcher.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.core.Start;
import mini.core.program.ProgramText;
import mini.launcher.host.CommandHost;
import mini.launcher.io.Streams;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code FILE [INPUT]} and {@code --set}: a program and what it starts from. */
public final class ProgramArguments {
    @Mixin
    SourceOptions source = new SourceOptions();

    @Parameters(index = "0", arity = "0..1", paramLabel = "FILE", description = "The program, or - for standard input.")
    @Nullable
    String first;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "INPUT",
            description = "An integer. If one is needed and missing, it is read from standard input.")
    @Nullable
    String second;

    @Option(
            names = "--set",
            paramLabel = "x=3",
            description = "Start with these variables set, as in x=3,y=4. Repeatable.")
    List<Setting> settings = new ArrayList<>();

    ProgramText text(Streams streams) {
        return text(Optional.empty(), streams);
    }

    /** {@code likely} is the language to take when neither {@code --lang} nor the extension gives one. */
    ProgramText text(Optional<Language> likely, Streams streams) {
        return source.text(read(streams), likely);
    }

    SourceText read(Streams streams) {
        return source.read(source.isInline() && second == null ? null : first, streams);
    }

    Start start() {
        return new Start(
                Optional.ofNullable(source.isInline() ? first : second).map(CommandHost::integer),
                Setting.merge(settings));
    }
}
