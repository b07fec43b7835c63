package mini.launcher.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import mini.core.compiler.Simulate;
import mini.core.program.ProgramText;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import mini.syntax.parse.Detection;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a program is and how to read it. */
public final class SourceOptions {
    @Option(names = "-e", paramLabel = "TEXT", description = "Take the program from TEXT instead of a file.")
    List<String> texts = new ArrayList<>();

    @Option(
            names = "--lang",
            paramLabel = "L",
            description = "One of ${COMPLETION-CANDIDATES}. By default, the extension or the text decides.")
    @Nullable
    Language language;

    @Option(names = "--strict", description = "Accept only the course's own grammar.")
    boolean strict;

    boolean isInline() {
        return !texts.isEmpty();
    }

    /** The text of {@code -e}, or else of the file. */
    SourceText read(@Nullable String file, Streams streams) {
        if (isInline() && file != null) {
            throw Failure.usage("give either a file or -e TEXT, not both");
        } else if (texts.size() > 1) {
            throw Failure.usage("give -e only once");
        } else if (isInline()) {
            return new SourceText("<text>", texts.getFirst());
        } else if (file == null) {
            throw Failure.usage("no program: give a file, -e TEXT, or - for standard input");
        }
        return SourceFiles.read(file, streams);
    }

    /** The files, or the one text of {@code -e}, each to be read when its turn comes. */
    List<Supplier<SourceText>> readEach(List<String> files, Streams streams) {
        return files.isEmpty()
                ? List.of(() -> read(null, streams))
                : files.stream()
                        .<Supplier<SourceText>>map(file -> () -> read(file, streams))
                        .toList();
    }

    boolean isMiniRisc(SourceText source) {
        return language == null && Simulate.isMiniRisc(source);
    }

    /** {@code likely} is the language to take when neither {@code --lang} nor the extension gives one. */
    ProgramText text(SourceText source, Optional<Language> likely) {
        if (language == null && isDerivation(source.name())) {
            throw Failure.usage(source.name() + " is a derivation, not a program: `mini grade` marks it");
        }
        return textOrJudgment(source, likely);
    }

    static boolean isDerivation(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(".deriv");
    }

    /** For the commands that take a derivation in place of a program. */
    ProgramText textOrJudgment(SourceText source, Optional<Language> likely) {
        if (isMiniRisc(source)) {
            throw Failure.usage(source.name() + " is MiniRISC, which only `mini run` and `mini trace` take");
        }
        return ProgramText.of(Detection.of(source, Optional.ofNullable(language), likely), strict);
    }

    ProgramText text(SourceText source) {
        return text(source, Optional.empty());
    }
}
