package mini.launcher.repl;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mini.core.Parameter;
import mini.core.Problem;
import mini.core.Request;
import mini.core.Result;
import mini.core.Status;
import mini.core.explain.Derive;
import mini.core.explain.Trace;
import mini.core.render.SessionView;
import mini.core.render.TraceWriter;
import mini.core.render.TreeText;
import mini.core.session.Entries;
import mini.core.session.Session;
import mini.launcher.host.ConsoleHost;
import mini.launcher.io.Choices;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import mini.launcher.io.Supervisor;
import mini.semantics.bigstep.FunRules;
import mini.syntax.text.Numerals;
import mini.syntax.text.SourceText;
import mini.syntax.text.Spelling;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;

/** Takes entries one at a time. Each runs on a thread of its own, so that it can be stopped and the rest goes on. */
public final class Repl {
    private static final long MAX_RULES = 10_000;
    private static final long MAX_STEPS = 1_000;
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(30);

    /** An entry and the session that it was made in, so that a later line can join it. */
    private record Last(String text, Session before) {}

    private final Streams streams;
    private final ConsoleHost host;
    private final Optional<Duration> timeout;
    private final LineGrouping lines = new LineGrouping(this::session);
    private volatile Session session;
    private volatile @Nullable Future<?> running;
    private Optional<Last> last = Optional.empty();

    public Repl(Streams streams, Optional<Language> language, Optional<Duration> timeout) {
        this.streams = streams;
        this.timeout = timeout;
        this.session = Session.start(language);
        this.host = new ConsoleHost(streams) {
            @Override
            public Optional<String> nameOf(Parameter parameter) {
                return switch (parameter) {
                    case LANGUAGE -> Optional.of("enter `:lang %s`");
                    case INPUT -> Optional.of(":load FILE INPUT");
                    default -> Optional.empty();
                };
            }
        };
    }

    public void run(Optional<String> file) {
        file.ifPresent(name -> supervised(() -> load(name, Optional.empty())));
        try (Prompt prompt =
                streams.isInteractive() ? new TerminalPrompt(this, streams) : new PipedPrompt(this, streams)) {
            for (Optional<String> text = prompt.read(); text.isPresent(); text = prompt.read()) {
                for (String entry : lines.entries(text.get())) {
                    if (LineGrouping.commandOf(entry).equals(Optional.of(MetaCommand.QUIT))) {
                        return;
                    }
                    handle(entry);
                    streams.stopIfUnread();
                }
            }
        }
    }

    Session session() {
        return session;
    }

    boolean needsMore(String text) {
        Optional<Last> joined = lastToJoin(text);
        return joined.isPresent()
                ? Entries.isUnfinished(
                        joined.get().text() + "\n" + text, joined.get().before())
                : lines.needsMore(text);
    }

    private Optional<Last> lastToJoin(String text) {
        return last.filter(it -> !text.isBlank()
                && !LineGrouping.isCommand(text)
                && !Entries.isEmpty(text, session)
                && Entries.continues(it.text(), text, it.before()));
    }

    /** Stops the entry that is running, and says whether there was one. Called from another thread. */
    boolean interrupt() {
        Future<?> task = running;
        return task != null && task.cancel(true);
    }

    private void handle(String entry) {
        if (LineGrouping.isCommand(entry)) {
            last = Optional.empty();
            supervised(() -> obey(entry.strip().split("\\s+", 2)));
        } else if (!Entries.isEmpty(entry, session)) {
            Last whole = lastToJoin(entry)
                    .map(it -> new Last(it.text() + "\n" + entry, it.before()))
                    .orElse(new Last(entry, session));
            last = Optional.of(whole);
            supervised(() -> reply(whole.before().enter(source(whole.text()))));
        }
    }

    /** The work gives the next session, which counts only if the work is not stopped first. */
    private void supervised(Callable<Session> work) {
        FutureTask<Session> task = new FutureTask<>(work);
        long start = System.nanoTime();
        running = task;
        try {
            Supplier<Failure> stopped =
                    () -> Failure.limit(timeout.filter(limit -> System.nanoTime() - start >= limit.toNanos())
                            .map(limit -> "stopped by --timeout after " + Wording.seconds(limit))
                            .orElse("interrupted"));
            session = Supervisor.run(task, timeout, this::stopEngine, stopped, streams);
            streams.flush();
        } catch (Failure failure) {
            if (failure.status() == Status.SUCCESS) {
                throw failure;
            }
            streams.report(failure.text());
        }
    }

    private void stopEngine() {
        if (!host.stopEngine(TIME_TO_STOP)) {
            throw Failure.limit("the program does not stop");
        }
    }

    private Session obey(String[] words) {
        MetaCommand command = MetaCommand.named(words[0])
                .orElseThrow(() -> Failure.usage("there is no command `" + Wording.shorten(words[0], 40) + "`; "
                        + Spelling.didYouMean(words[0], MetaCommand.spellings()).orElse("see :help")));
        String rest = words.length > 1 ? words[1] : "";
        if (rest.isEmpty() && (command.takesCode() || command == MetaCommand.LOAD)) {
            throw Failure.usage(
                    command.spelling() + " needs " + (command.takesCode() ? "something to show" : "a file"));
        }
        switch (command) {
            case TYPE -> show(host.ask(session.typeOf(source(rest))), streams::println);
            case DERIVE ->
                show(
                        host.ask(session.about(
                                source(rest),
                                (phrase, start) -> new Derive(
                                        phrase,
                                        start,
                                        FunRules.Binding.usualFor(phrase.language()),
                                        MAX_RULES,
                                        Long.MAX_VALUE))),
                        tree -> TreeText.print(tree, streams.columns(), false, streams::println));
            case TRACE ->
                show(
                        host.trace(
                                session.about(source(rest), (phrase, start) -> new Trace(phrase, start, MAX_STEPS)),
                                TraceWriter.text(
                                        session.languageOf(rest),
                                        streams.columns(TraceWriter.USUAL_COLUMNS),
                                        false,
                                        streams::print)),
                        _ -> {});
            case LOAD -> {
                Matcher withInput = Pattern.compile("(.*\\S)\\s+([-+]?[0-9]+)").matcher(rest);
                return withInput.matches()
                        ? load(withInput.group(1), Numerals.parse(withInput.group(2)))
                        : load(rest, Optional.empty());
            }
            case LANG -> {
                if (!rest.isEmpty()) {
                    return session.in(Choices.language(rest));
                }
                streams.println(session.language().id());
            }
            case ENV -> streams.print(SessionView.text(session.all()));
            case HELP, QUIT -> streams.print(MetaCommand.SUMMARY);
        }
        return session;
    }

    private Session load(String file, Optional<BigInteger> input) {
        return reply(session.load(
                SourceFiles.read(file.replaceAll("^(['\"])(.*)\\1$", "$2").replace("\\ ", " "), streams), input));
    }

    private Session reply(Request<Request<Session.Reply>> entry) {
        Result<Request<Session.Reply>> read = host.ask(entry);
        show(read, _ -> {});
        if (read.value().isEmpty()) {
            return session;
        }
        Result<Session.Reply> result = host.ask(read.value().get());
        show(result, reply -> streams.print(SessionView.text(reply.shown())));
        return result.value().map(Session.Reply::next).orElse(session);
    }

    /** Whoever stopped an entry has said so already. */
    private <T> void show(Result<T> result, Consumer<T> view) {
        if (!Thread.currentThread().isInterrupted() && !result.problems().contains(Problem.INTERRUPTED)) {
            result.value().ifPresent(view);
            streams.report(result.problems());
        }
    }

    private static SourceText source(String entry) {
        return new SourceText("<repl>", entry);
    }
}
