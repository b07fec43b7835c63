package mini.core.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import mini.compiler.graph.Graph;
import mini.compiler.graph.GraphBuilder;
import mini.compiler.graph.ImpStatement;
import mini.compiler.pass.Compilation;
import mini.compiler.pass.SourceChecks;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** MiniRISC for a MiniImp program. Without a number of registers it uses as many as it likes. */
public record Compile(ParsedProgram program, OptionalInt registers, boolean optimise) implements Request<Compilation> {
    @Override
    public Result<Compilation> attempt(Host host) {
        Program.Imperative tree = requireMiniImp(program);
        registers.ifPresent(Compile::requireEnough);
        Graph<ImpStatement> graph = GraphBuilder.maximal(tree);
        List<Diagnostic> errors = new ArrayList<>(SourceChecks.divisions(graph));
        errors.addAll(SourceChecks.undefinedReads(tree, graph));
        errors.sort(Comparator.comparingInt(error -> error.span().start()));
        refuseIfAny(program, errors);
        return Result.of(Compilation.of(graph, registers, optimise));
    }

    public static void requireEnough(int registers) {
        if (registers < Compilation.FEWEST_REGISTERS) {
            throw Refusal.usage("a compiler needs at least " + Compilation.FEWEST_REGISTERS
                    + " registers: `in`, `out`, and two for spilling");
        }
    }

    static Program.Imperative requireMiniImp(ParsedProgram program) {
        if (program.tree() instanceof Program.Imperative tree && tree.header().isPresent()) {
            return tree;
        }
        throw Refusal.usage("only MiniImp compiles to MiniRISC, but this is "
                + program.language().title()
                + (program.language() == Language.SIMP
                        ? ": put `def main with input x output y as` before it, in a .miniimp file"
                        : ""));
    }

    static void refuseIfAny(ParsedProgram program, List<Diagnostic> errors) {
        if (!errors.isEmpty()) {
            throw new Refusal(Problem.all(program.source(), errors));
        }
    }
}
