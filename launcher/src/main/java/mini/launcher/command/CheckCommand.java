package mini.launcher.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import mini.core.render.Json;
import mini.launcher.io.Exit;
import mini.launcher.io.Streams;
import mini.semantics.check.FlowCheck;
import mini.semantics.check.Typing;
import mini.semantics.value.Stuck;
import mini.syntax.parse.Parsed;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Type;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "check", description = "Find type errors and unset variables, without running.")
public final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The programs, or - for standard input.")
    List<String> files = new ArrayList<>();

    @Mixin
    SourceOptions options = new SourceOptions();

    @Mixin
    TypeOptions types = new TypeOptions();

    @Option(names = "--set", paramLabel = "x=3", description = "Take this variable as set. Repeatable.")
    List<Setting> settings = new ArrayList<>();

    @Option(names = "--format", paramLabel = "F", description = "text (the default), or json: one line for each file.")
    TextOrJson format = TextOrJson.TEXT;

    public CheckCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Exit execute() {
        SequencedMap<String, Type> assumptions = types.types(settings);
        return EachSource.run(options.readEach(files, streams), streams, source -> check(source, assumptions));
    }

    private Exit check(SourceText source, SequencedMap<String, Type> assumptions) {
        Language language = options.languageOf(source, Optional.empty());
        Parsed<Program> parsed = options.parse(source, language);
        List<Diagnostic> diagnostics = new ArrayList<>(parsed.diagnostics());
        Optional<String> type =
                parsed.tree().flatMap(program -> analyse(program, source, language, assumptions, diagnostics));
        Exit exit = diagnostics.stream().map(Exit::of).reduce(Exit.SUCCESS, Exit::worst);
        if (format == TextOrJson.JSON) {
            streams.println(json(source, exit == Exit.SUCCESS, type, diagnostics));
            return exit;
        }
        diagnostics.forEach(
                diagnostic -> streams.report(streams.renderer(source).render(diagnostic)));
        if (exit == Exit.SUCCESS) {
            streams.println((files.size() > 1 ? source.name() + ": " : "") + type.orElse("ok"));
        }
        return exit;
    }

    private Optional<String> analyse(
            Program program,
            SourceText source,
            Language language,
            SequencedMap<String, Type> assumptions,
            List<Diagnostic> diagnostics) {
        if (program instanceof Program.Imperative imperative) {
            diagnostics.addAll(FlowCheck.check(imperative, assumptions, source));
            return Optional.empty();
        }
        try {
            Typing typing = new Typing(((Program.Functional) program).body(), assumptions, language);
            Optional<String> type = typing.type();
            diagnostics.addAll(typing.errors());
            typing.unfitForInput().ifPresent(diagnostics::add);
            return type;
        } catch (Stuck stuck) {
            diagnostics.add(stuck.reason());
            return Optional.empty();
        }
    }

    private static String json(SourceText source, boolean ok, Optional<String> type, List<Diagnostic> diagnostics) {
        return Json.of(json -> {
            json.beginObject()
                    .name("file")
                    .value(source.name())
                    .name("ok")
                    .value(ok)
                    .name("type")
                    .value(type.orElse(null));
            json.name("diagnostics").beginArray();
            for (Diagnostic diagnostic : diagnostics) {
                Json.diagnostic(json, diagnostic, source);
            }
            json.endArray().endObject();
        });
    }
}
