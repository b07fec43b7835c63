package mini.launcher.command;

import static java.util.stream.Collectors.joining;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import mini.core.render.Json;
import mini.launcher.io.Exit;
import mini.launcher.io.Failure;
import mini.launcher.io.Progress;
import mini.launcher.io.Streams;
import mini.semantics.explore.Environments;
import mini.semantics.explore.Exploration;
import mini.semantics.explore.Explorer;
import mini.semantics.value.Value;
import mini.syntax.text.SourceText;
import mini.syntax.text.Wording;
import mini.syntax.tree.Command;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(name = "explore", description = "Give every outcome of a Curly program.")
public final class ExploreCommand extends Subcommand {
    @Mixin
    ProgramArguments arguments = new ProgramArguments();

    @Mixin
    CurlyOptions curly = new CurlyOptions();

    @Option(names = "--format", paramLabel = "F", description = "text (the default) or json.")
    TextOrJson format = TextOrJson.TEXT;

    public ExploreCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Exit execute() {
        // Text without an extension could not be told from MiniFun, and only Curly can be explored.
        Loaded loaded = arguments.load(streams, Optional.of(Language.CURLY));
        if (loaded.language() != Language.CURLY) {
            throw Failure.usage("only Curly has `rand`: a " + loaded.language().title()
                    + " program has one outcome, which `mini run` gives");
        }
        return explore(loaded, arguments.settings(), curly, format, streams);
    }

    static Exit explore(Loaded loaded, List<Setting> settings, CurlyOptions curly, TextOrJson format, Streams streams) {
        SequencedMap<String, Value> initial = new LinkedHashMap<>();
        settings.forEach(setting -> initial.put(setting.name(), Value.of(setting.value())));
        Command body = ((Program.Imperative) loaded.program()).body();
        Exploration result;
        try (Progress progress = new Progress(streams)) {
            result = Explorer.explore(
                    body,
                    initial,
                    curly.mode(loaded.language(), settings),
                    curly.maxStates,
                    states -> progress.show("exploring: " + Wording.count(states, "state")));
        }
        if (format == TextOrJson.JSON) {
            streams.println(Json.of(json -> write(json, result, loaded.source())));
        } else {
            result.prints().forEach(print -> streams.println(Json.of(json -> write(json, print))));
        }
        Exit exit = Exit.SUCCESS;
        for (Exploration.Finding finding : result.findings()) {
            streams.report(streams.renderer(loaded.source()).render(finding.diagnostic()));
            if (!finding.choices().isEmpty()) {
                streams.report("  replay with: --choices "
                        + finding.choices().stream().map(BigInteger::toString).collect(joining(",")) + "\n");
            }
            exit = exit.worst(Exit.of(finding.diagnostic()));
        }
        if (result.limit().isPresent()) {
            throw Failure.limit("the result is incomplete: " + result.limit().get() + "; --max-states sets the limit");
        }
        return exit;
    }

    private static void write(JsonWriter json, Exploration result, SourceText source) throws IOException {
        json.beginObject().name("prints").beginArray();
        for (Environments print : result.prints()) {
            write(json, print);
        }
        write(json.endArray().name("final"), result.finals());
        json.name("errors").beginArray();
        for (Exploration.Finding finding : result.findings()) {
            if (finding.diagnostic().isError()) {
                Json.diagnosticFields(json.beginObject(), finding.diagnostic(), source);
                json.name("choices").beginArray();
                for (BigInteger choice : finding.choices()) {
                    json.jsonValue(choice.toString());
                }
                json.endArray().endObject();
            }
        }
        json.endArray().name("mayDiverge").value(result.mayDiverge());
        if (result.limit().isPresent()) {
            json.name("incomplete").value(true);
        }
        json.endObject();
    }

    private static void write(JsonWriter json, Environments environments) throws IOException {
        json.beginArray();
        for (SequencedMap<String, String> environment : environments.sorted()) {
            json.beginObject();
            for (Map.Entry<String, String> variable : environment.entrySet()) {
                json.name(variable.getKey()).jsonValue(variable.getValue());
            }
            json.endObject();
        }
        json.endArray();
    }
}
