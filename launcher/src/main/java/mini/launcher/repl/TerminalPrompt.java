package mini.launcher.repl;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mini.core.session.Shown;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import mini.syntax.parse.Parser;
import mini.syntax.tree.Language;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.Signals;

/** Entries from a terminal, with JLine's editing, history and completion. */
final class TerminalPrompt implements Prompt {
    private final Repl repl;
    private final Terminal terminal;
    private final LineReader reader;

    TerminalPrompt(Repl repl, Streams streams) {
        this.repl = repl;
        try {
            terminal = TerminalBuilder.builder()
                    .system(true)
                    .dumb(true)
                    .encoding(StandardCharsets.UTF_8)
                    .build();
        } catch (IOException e) {
            throw Failure.usage("cannot use the terminal: " + SourceFiles.reason(e));
        }
        terminal.handle(Terminal.Signal.INT, _ -> repl.interrupt());
        // A dumb terminal leaves the signal to the JVM, which would end the process.
        if (terminal instanceof DumbTerminal) {
            Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
        }
        LineReaderBuilder builder = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new EntryParser())
                .completer((_, line, candidates) -> completions(line)
                        .forEach(word ->
                                candidates.add(new Candidate(word, word, null, null, null, null, !word.endsWith("/")))))
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P.> ")
                // Otherwise `!` would recall history and `\` would vanish, and both are operators here.
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true);
        historyFile(streams).ifPresent(file -> builder.variable(LineReader.HISTORY_FILE, file));
        reader = builder.build();
        streams.println("Enter :help for help, and Ctrl-D to leave.");
        streams.flush();
    }

    /** JLine would log a stack trace for each entry that it cannot save. */
    private static Optional<Path> historyFile(Streams streams) {
        Optional<File> file = streams.variable("XDG_STATE_HOME")
                .or(() -> streams.variable("LOCALAPPDATA"))
                .or(() -> streams.variable("HOME").map(home -> home + "/.local/state"))
                .map(folder -> new File(folder, "mini/history"));
        try {
            if (file.isPresent()) {
                Files.createDirectories(file.get().toPath().getParent());
                createPrivately(file.get().toPath());
            }
            return file.map(File::toPath);
        } catch (IOException e) {
            streams.warn(
                    "the history will not be kept: cannot write " + file.orElseThrow() + ": " + SourceFiles.reason(e));
            return Optional.empty();
        }
    }

    /** Or checks that it can be written. JLine logs a warning about a history that others can read. */
    private static void createPrivately(Path file) throws IOException {
        Set<StandardOpenOption> options = Set.of(StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.newByteChannel(
                            file,
                            options,
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                    .close();
        } else {
            Files.newByteChannel(file, options).close();
        }
    }

    private final class EntryParser extends DefaultParser {
        private boolean completesPaths;

        EntryParser() {
            setEscapeChars(null);
            setQuoteChars(new char[0]);
        }

        @Override
        public ParsedLine parse(String line, int cursor, ParseContext context) {
            if (context == ParseContext.ACCEPT_LINE && repl.needsMore(line)) {
                throw new EOFError(-1, -1, "the entry is unfinished");
            }
            completesPaths = line.startsWith(":l");
            return super.parse(line, cursor, context);
        }

        @Override
        public boolean isDelimiterChar(CharSequence line, int position) {
            char c = line.charAt(position);
            return Character.isWhitespace(c) || (!completesPaths && "()+-*/%<>=!;,{}\\".indexOf(c) >= 0);
        }
    }

    private Stream<String> completions(ParsedLine line) {
        if (line.wordIndex() == 0 && line.line().startsWith(":")) {
            return MetaCommand.spellings().stream();
        } else if (line.line().startsWith(":lang")) {
            return Stream.of(Language.values()).map(Language::id);
        } else if (line.line().startsWith(":l")) {
            String folder = line.word().substring(0, line.word().lastIndexOf('/') + 1);
            return Stream.ofNullable(new File(folder.isEmpty() ? "." : folder).listFiles())
                    .flatMap(Stream::of)
                    .map(file -> folder + file.getName() + (file.isDirectory() ? "/" : ""));
        }
        return Stream.concat(
                repl.session().all().stream().map(Shown::name),
                Parser.keywords(repl.session().language()).stream());
    }

    @Override
    public Optional<String> read() {
        try {
            return Optional.of(reader.readLine(repl.session().language().id() + "> "));
        } catch (UserInterruptException _) {
            return Optional.of("");
        } catch (EndOfFileException _) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        try {
            terminal.close();
        } catch (IOException _) {
            // The terminal has gone, so there is nothing to restore.
        }
    }
}
