package mini.launcher.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mini.core.ParsedProgram;
import mini.core.Status;
import mini.core.render.EquivalenceReport;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import mini.semantics.logic.Solver;
import mini.semantics.prove.AnnotatedProgram;
import mini.semantics.prove.Equivalence;
import mini.semantics.prove.EquivalenceCheck;
import mini.semantics.prove.ProgramPair;
import mini.syntax.text.SourceText;
import mini.syntax.text.Spelling;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Program;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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

    public EquivCommand(Streams streams) {
        super(streams);
    }

    @Override
    void whenStopped() {
        conclude(format == TextOrJson.JSON ? "{\"verdict\":\"unknown\",\"witness\":null,\"tried\":[]}\n" : "unknown\n");
    }

    @Override
    public Status execute() {
        Solver solver = solver();
        List<ParsedProgram> programs = loadBoth();
        Program.Imperative first = programOf(programs.getFirst());
        Program.Imperative second = programOf(programs.getLast());
        Optional<Expr> precondition = assertion("--pre", pre);
        ProgramPair pair = new ProgramPair(first, second, precondition, observedIn(first, second), comparesTraces);
        checkPrecondition(precondition, pre, pair.first(), programs.getFirst());
        Equivalence outcome = EquivalenceCheck.decide(pair, solver);
        EquivalenceReport report = new EquivalenceReport(
                outcome, programs.getFirst().source(), programs.getLast().source());
        conclude(format == TextOrJson.JSON ? report.json() + "\n" : report.text());
        return switch (outcome) {
            case Equivalence.Equivalent _ -> Status.SUCCESS;
            case Equivalence.Different _ -> Status.PROGRAM_AT_FAULT;
            case Equivalence.Unknown _ -> Status.NO_ANSWER;
        };
    }

    private List<ParsedProgram> loadBoth() {
        if (files.size() + source.texts.size() != 2) {
            throw Failure.usage("give two programs to compare");
        }
        List<SourceText> texts = new ArrayList<>(
                files.stream().map(file -> SourceFiles.read(file, streams)).toList());
        source.texts.forEach(text -> texts.add(new SourceText(texts.isEmpty() ? "<first>" : "<second>", text)));
        List<ParsedProgram> programs = texts.stream().map(this::imperative).toList();
        if (programs.getFirst().language() != programs.getLast().language()) {
            throw Failure.usage("one program is SIMP and the other MiniImp: give two of the same language");
        }
        return programs;
    }

    private List<String> observedIn(Program.Imperative first, Program.Imperative second) {
        Set<String> known = AnnotatedProgram.variablesOf(first);
        known.addAll(AnnotatedProgram.variablesOf(second));
        List<String> names = observed.stream().map(String::strip).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw Failure.usage("--observe: neither program has a variable `" + name + "`"
                        + Spelling.didYouMean(name, known)
                                .map(hint -> "; " + hint)
                                .orElse(""));
            }
        }
        return names;
    }
}
