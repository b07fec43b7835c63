package mini.launcher.command;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.SequencedMap;
import mini.core.RuntimeValue;
import mini.core.Start;
import mini.core.Status;
import mini.core.program.ProgramText;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import mini.launcher.playground.Browser;
import mini.launcher.playground.Link;
import mini.launcher.playground.Site;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(name = "playground", description = "Open a program in the browser, or write the page to publish.")
public final class PlaygroundCommand extends Subcommand {
    enum View {
        RUN,
        DERIVE,
        TRACE,
        TYPES,
        EXPLORE,
        WP,
        VERIFY,
        PARSE,
        CFG,
        COMPILE,
        GRADE
    }

    @Mixin
    ProgramArguments arguments = new ProgramArguments();

    @Option(
            names = "--view",
            paramLabel = "V",
            description = "run (the default), derive, trace, types, explore, wp, verify, parse, cfg, compile or grade.")
    @Nullable
    View view;

    @Option(names = "--against", paramLabel = "EXERCISE", description = "For a derivation: the exercise to keep to.")
    @Nullable
    String against;

    @Option(names = "--rules", paramLabel = "FILE", description = "For a derivation: changes to the course's rules.")
    @Nullable
    String rules;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Write the site into DIR and print its link, instead of opening it.")
    @Nullable
    Path folder;

    public PlaygroundCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        boolean hasProgram = arguments.first != null || arguments.source.isInline();
        boolean isDerivation = hasProgram && (view == View.GRADE || (view == null && namesDerivation()));
        warnIdle(!hasProgram && view != null, "--view", "without a program");
        warnIdle(!isDerivation && against != null, "--against", "without a derivation");
        warnIdle(!isDerivation && rules != null, "--rules", "without a derivation");
        warnIdle(arguments.source.strict, "--strict", "in the playground");
        SequencedMap<String, String> entries =
                isDerivation ? derivation() : hasProgram ? program() : new LinkedHashMap<>();
        Path target = folder != null ? folder : cache();
        try {
            Site site = Site.builtIn()
                    .orElseThrow(
                            () -> Failure.usage("this mini was built without the playground, which needs Node.js"));
            Link link = new Link(site.writeTo(target), entries);
            streams.println(link.toString());
            streams.flush();
            if (folder == null && !Browser.open(link, streams.variable("BROWSER"))) {
                streams.warn("no browser could be started: open this link yourself");
            }
            return Status.SUCCESS;
        } catch (IOException e) {
            throw Failure.usage("cannot write the playground to " + target + ": " + SourceFiles.reason(e));
        }
    }

    private boolean namesDerivation() {
        return arguments.first != null && SourceOptions.isDerivation(arguments.first);
    }

    /** Its own {@code lang} line tells the page the language. */
    private SequencedMap<String, String> derivation() {
        SequencedMap<String, String> entries = new LinkedHashMap<>();
        if (arguments.source.language != null) {
            entries.put("lang", arguments.source.language.id());
        }
        entries.put("view", "grade");
        if (against != null) {
            entries.put("exercise", SourceFiles.read(against, streams).text());
        }
        if (rules != null) {
            entries.put("rules", SourceFiles.read(rules, streams).text());
        }
        entries.put("code", arguments.read(streams).text());
        return entries;
    }

    /** The program need not parse: the page is a good place to mend it. */
    private SequencedMap<String, String> program() {
        ProgramText text = arguments.text(streams);
        Start start = arguments.start();
        View shown = view != null ? view : View.RUN;

        SequencedMap<String, String> entries = new LinkedHashMap<>();
        entries.put("lang", text.language().id());
        entries.put("view", shown.name().toLowerCase(Locale.ROOT));
        start.input().ifPresent(input -> entries.put("input", input.toString()));
        if (!start.variables().isEmpty()) {
            entries.put(
                    "set",
                    start.variables().entrySet().stream()
                            .map(it -> it.getKey() + "="
                                    + RuntimeValue.ofLiteral(it.getValue())
                                            .orElseThrow()
                                            .show())
                            .collect(joining(", ")));
        }
        entries.put("code", text.source().text());
        return entries;
    }

    /** Always the same place, since a browser keeps the user's last text by the page's address. */
    private Path cache() {
        Path home = Path.of(streams.variable("HOME").orElseGet(() -> System.getProperty("user.home")));
        return streams.variable("XDG_CACHE_HOME")
                .or(() -> streams.variable("LOCALAPPDATA"))
                .map(Path::of)
                .orElse(home.resolve(".cache"))
                .resolve("mini", "playground");
    }
}
