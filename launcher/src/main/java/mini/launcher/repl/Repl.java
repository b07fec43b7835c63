package mini.launcher.repl;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mini.launcher.io.Exit;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import mini.launcher.io.Supervisor;
import mini.semantics.value.Stuck;
import mini.syntax.parse.Parser;
import mini.syntax.text.Numerals;
import mini.syntax.text.SourceText;
import mini.syntax.text.Spelling;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;

/** Takes entries one at a time. Each runs on a thread of its own, so that it can be stopped and the rest goes on. */
public final class Repl {
    static final List<String> COMMANDS =
            List.of(":type", ":derive", ":trace", ":load", ":lang", ":env", ":help", ":quit");

    private static final String HELP = """
            Enter an expression, a definition (let x = 1) or a command (x := 1).
            An unfinished entry goes on in the next line; an empty line ends it anyway.
              :type E             the type of E
              :derive E           the derivation tree of E, which changes nothing
              :trace E            the steps of E, which change nothing
              :load FILE [INPUT]  run a file, and keep its definitions or its state
              :lang [L]           show or change the language; each keeps its own definitions
              :env                the definitions or the state
              :help, :quit        Ctrl-D quits too, and Ctrl-C stops an entry
            """;

    private final Streams streams;
    private final Workbench bench;
    private final Optional<Duration> timeout;
    private final Map<Language, Session> sessions = new EnumMap<>(Language.class);
    private volatile Language language;
    private boolean isLanguageChosen;
    private volatile @Nullable Future<Exit> running;

    /** With no {@code language} it starts in MiniFun, and turns to MiniImp at the first assignment. */
    public Repl(Streams streams, Optional<Language> language, Optional<Duration> timeout) {
        this.streams = streams;
        this.bench = new Workbench(streams);
        this.language = language.orElse(Language.MINIFUN);
        this.isLanguageChosen = language.isPresent();
        this.timeout = timeout;
    }

    public void run(Optional<String> file) {
        file.ifPresent(name -> supervised(() -> load(name, Optional.empty())));
        try (Prompt prompt =
                streams.isInteractive() ? new TerminalPrompt(this, streams) : new PipedPrompt(this, streams)) {
            for (Optional<String> entry = prompt.read();
                    entry.isPresent() && !isQuit(entry.get());
                    entry = prompt.read()) {
                String text = entry.get().stripTrailing();
                supervised(() -> handle(text));
            }
        }
    }

    private static boolean isQuit(String entry) {
        return entry.strip().startsWith(":") && entry.strip().length() > 1 && ":quit".startsWith(entry.strip());
    }

    Language language() {
        return language;
    }

    private Session session(Language of) {
        return sessions.computeIfAbsent(
                of, _ -> of.isImperative() ? new ImpSession(of, bench) : new FunSession(of, bench));
    }

    Collection<String> names() {
        return session(language).names();
    }

    private Language languageOf(String entry) {
        return !isLanguageChosen && Parser.detect(new SourceText("", entry)).isImperative()
                ? Language.MINIIMP
                : language;
    }

    /** {@code entry} has no line ending at its end, unless its last line is empty. */
    boolean needsMore(String entry) {
        String code = entry.replaceFirst("^\\s*:(type|derive|trace|t|d)\\s", "");
        return !entry.endsWith("\n")
                && !code.strip().startsWith(":")
                && !isEmpty(code)
                && session(languageOf(code)).needsMore(code);
    }

    private boolean isEmpty(String entry) {
        return Parser.parse(new SourceText("", entry), language).hasOnlyComments();
    }

    /** Stops the entry that is running, and says whether there was one. Called from another thread. */
    boolean interrupt() {
        Future<Exit> task = running;
        return task != null && task.cancel(true);
    }

    private void supervised(Runnable work) {
        FutureTask<Exit> task = new FutureTask<>(() -> {
            try {
                work.run();
            } catch (Stuck stuck) {
                throw bench.failure(List.of(stuck.reason()));
            }
            return Exit.SUCCESS;
        });
        long start = System.nanoTime();
        running = task;
        try {
            Supplier<Failure> stopped =
                    () -> Failure.limit(timeout.filter(limit -> System.nanoTime() - start >= limit.toNanos())
                            .map(limit -> "stopped by --timeout after " + Wording.seconds(limit))
                            .orElse("interrupted"));
            Supervisor.run(task, timeout, bench::interruptEngine, stopped, streams);
            streams.flush();
        } catch (Failure failure) {
            if (failure.exit() == Exit.SUCCESS) {
                throw failure;
            }
            streams.report(failure.text());
        }
    }

    private void handle(String entry) {
        if (!entry.strip().startsWith(":")) {
            if (!isEmpty(entry)) {
                use(entry).enter(source(entry));
            }
            return;
        }
        String[] words = entry.strip().split("\\s+", 2);
        String rest = words.length > 1 ? words[1] : "";
        String command = COMMANDS.stream()
                .filter(name -> words[0].length() > 1 && name.startsWith(words[0]))
                .findFirst()
                .orElseThrow(() -> Failure.usage("there is no command `" + Wording.shorten(words[0], 40) + "`; "
                        + Spelling.didYouMean(words[0], COMMANDS).orElse("see :help")));
        if (rest.isEmpty() && COMMANDS.indexOf(command) <= COMMANDS.indexOf(":load")) {
            throw Failure.usage(command + " needs " + (command.equals(":load") ? "a file" : "something to show"));
        }
        switch (command) {
            case ":type" -> use(rest).type(source(rest));
            case ":derive" -> use(rest).derive(source(rest));
            case ":trace" -> use(rest).trace(source(rest));
            case ":load" -> {
                Matcher withInput = Pattern.compile("(.*\\S)\\s+([-+]?[0-9]+)").matcher(rest);
                boolean hasInput = withInput.matches();
                load(
                        hasInput ? withInput.group(1) : rest,
                        hasInput ? Numerals.parse(withInput.group(2)) : Optional.empty());
            }
            case ":lang" -> chooseLanguage(rest);
            case ":env" -> session(language).showAll();
            default -> streams.print(HELP);
        }
    }

    private static SourceText source(String entry) {
        return new SourceText("<repl>", entry);
    }

    private Session use(String entry) {
        language = languageOf(entry);
        return session(language);
    }

    private void load(String file, Optional<BigInteger> input) {
        SourceText text =
                SourceFiles.read(file.replaceAll("^(['\"])(.*)\\1$", "$2").replace("\\ ", " "), streams);
        language =
                Parser.languageOfFile(text.name()).orElseGet(() -> isLanguageChosen ? language : Parser.detect(text));
        isLanguageChosen = true;
        session(language).load(text, input);
    }

    private void chooseLanguage(String id) {
        if (id.isEmpty()) {
            streams.println(language.id());
            return;
        }
        language = Stream.of(Language.values())
                .filter(it -> it.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> Failure.usage("there is no language `" + Wording.shorten(id, 40) + "`: choose from "
                        + Stream.of(Language.values()).map(Language::id).collect(joining(", "))));
        isLanguageChosen = true;
    }
}
