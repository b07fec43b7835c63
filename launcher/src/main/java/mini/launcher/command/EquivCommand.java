package mini.launcher.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import mini.core.ParsedProgram;
import mini.core.Status;
import mini.core.prove.Equiv;
import mini.core.prove.ProofOptions;
import mini.core.render.EquivalenceReport;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import mini.syntax.text.SourceText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@CommandLine.Command(name = "equiv", description = "Decide whether two programs are equivalent.")
public final class EquivCommand extends ProofCommand {
    @Parameters(
            arity = "0..2",
            paramLabel = "FILE",
            description = "The two programs. -e TEXT may stand for either or both.")
    List<String> files = new ArrayList<>();

    @Option(names = "--observe", paramLabel = "x", split = ",", description = "Compare only these variables.")
    List<String> observed = new ArrayList<>();

    @Option(names = "--pre", paramLabel = "P", description = "Consider only the starts that meet P.")
    @Nullable
    String pre;

    @Option(names = "--small-step", description = "Compare the state after every step, not only the last.")
    boolean comparesTraces;

    @Option(names = "--format", paramLabel = "F", description = "text (the default) or json.")
    TextOrJson format = TextOrJson.TEXT;

    @Option(names = "--no-infer", description = "Infer no invariant or variant.")
    boolean infersNothing;

    @Spec
    @Nullable
    CommandSpec spec;

    public EquivCommand(Streams streams) {
        super(streams);
    }

    @Override
    void whenStopped() {
        conclude(
                format == TextOrJson.JSON
                        ? EquivalenceReport.jsonOfStopped() + "\n"
                        : EquivalenceReport.textOfStopped());
    }

    @Override
    public Status execute() {
        if (files.size() + source.texts.size() != 2) {
            throw Failure.usage("give two programs to compare");
        }
        List<ParsedProgram> programs =
                inOrderGiven().stream().map(this::imperative).toList();
        Equiv request = new Equiv(
                programs.getFirst(),
                programs.getLast(),
                assertion("--pre", pre),
                observed,
                comparesTraces,
                new ProofOptions(allowedTime(), !infersNothing));
        return print(host.ask(request), answer -> {
            EquivalenceReport report = new EquivalenceReport(answer);
            conclude(format == TextOrJson.JSON ? report.json() + "\n" : report.text());
        });
    }

    private List<SourceText> inOrderGiven() {
        List<SourceText> texts = new ArrayList<>();
        files.forEach(file -> texts.add(SourceFiles.read(file, streams)));
        boolean startsWithText = requireNonNull(spec).commandLine().getParseResult().matchedArgs().stream()
                .filter(argument -> argument.isPositional()
                        || (argument instanceof OptionSpec option
                                && option.longestName().equals("-e")))
                .findFirst()
                .orElseThrow()
                .isOption();
        for (int i = 0; i < source.texts.size(); i++) {
            int place = startsWithText ? i : 1;
            texts.add(place, new SourceText(place == 0 ? "<first>" : "<second>", source.texts.get(i)));
        }
        return texts;
    }
}
