package mini.core.compiler;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mini.compiler.graph.Graph;
import mini.compiler.graph.GraphBuilder;
import mini.compiler.graph.ImpStatement;
import mini.compiler.pass.SourceChecks;
import mini.compiler.pass.Translation;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** The control-flow graph of a MiniImp or SIMP program, or of its translation, and the sets of one analysis. */
public record BuildGraph(
        ParsedProgram program, Blocks blocks, boolean isRisc, Optional<Question> analysis, boolean showsRounds)
        implements Request<FlowGraph> {

    public enum Blocks {
        MINIMAL,
        MAXIMAL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Which analysis to solve. */
    public enum Question {
        DEFINED,
        LIVE,
        REACHING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public Result<FlowGraph> attempt(Host host) {
        if (program.language() == Language.CURLY || !(program.tree() instanceof Program.Imperative tree)) {
            throw Refusal.usage("a control-flow graph is for MiniImp and SIMP, but this is "
                    + program.language().title());
        }
        Graph<ImpStatement> source = blocks == Blocks.MINIMAL ? GraphBuilder.minimal(tree) : GraphBuilder.maximal(tree);
        if (isRisc) {
            Compile.requireMiniImp(program);
            Compile.refuseIfAny(program, SourceChecks.divisions(source));
        }
        Graph<?> graph = isRisc ? Translation.of(source).graph() : source;
        FlowGraph bare = new FlowGraph(graph, isRisc, Optional.empty());
        Optional<FlowGraph.Sets> sets = analysis.map(question -> SetTable.of(graph, bare::name, question, showsRounds));
        List<Diagnostic> warnings = analysis.equals(Optional.of(Question.DEFINED))
                ? SourceChecks.undefinedReads(tree, source).stream()
                        .map(error -> Diagnostic.warning(error.span(), error.message()))
                        .toList()
                : List.of();
        return Result.of(new FlowGraph(graph, isRisc, sets), Problem.all(program.source(), warnings));
    }
}
