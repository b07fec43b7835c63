package mini.compiler.pass;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mini.compiler.flow.Defined;
import mini.compiler.flow.IntSet;
import mini.compiler.flow.Names;
import mini.compiler.flow.Solution;
import mini.compiler.flow.Solver;
import mini.compiler.graph.Block;
import mini.compiler.graph.Graph;
import mini.compiler.graph.ImpStatement;
import mini.syntax.parse.Trees;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;

/** The two reasons to refuse a program. Both are found on the MiniImp graph, which still has the user's names. */
public final class SourceChecks {
    private static final int MAX_ERRORS = 100;

    private SourceChecks() {}

    /** Each {@code /} and {@code %}. */
    public static List<Diagnostic> divisions(Graph<ImpStatement> graph) {
        List<Diagnostic> errors = new ArrayList<>();
        for (Block<ImpStatement> block : graph.blocks()) {
            for (ImpStatement statement : block.statements()) {
                for (Expr expr : parts(statement)) {
                    if (expr instanceof Expr.Binary(BinaryOperator operator, var _, var _, var span)
                            && (operator == BinaryOperator.DIVIDE || operator == BinaryOperator.REMAINDER)
                            && errors.size() < MAX_ERRORS) {
                        errors.add(
                                Diagnostic.syntax(span, "MiniRISC has no instruction for `" + operator.symbol() + "`")
                                        .withHint("compute it in a loop that subtracts"));
                    }
                }
            }
        }
        return errors;
    }

    /** For each variable, the first read that some path reaches without assigning it. The output is read last. */
    public static List<Diagnostic> undefinedReads(Program.Imperative program, Graph<ImpStatement> graph) {
        Names names = new Names(graph);
        Defined<ImpStatement> analysis = new Defined<>(graph, names);
        Solution<IntSet> solution = Solver.solve(graph, analysis);
        List<Diagnostic> errors = new ArrayList<>();
        Set<String> reported = new HashSet<>();
        for (int block = 0; block < graph.size() && errors.size() < MAX_ERRORS; block++) {
            IntSet defined = solution.before().get(block);
            for (ImpStatement statement : graph.block(block).statements()) {
                for (Expr expr : parts(statement)) {
                    if (expr instanceof Expr.Var(String x, var span)
                            && !defined.contains(names.number(x))
                            && errors.size() < MAX_ERRORS
                            && reported.add(x)) {
                        errors.add(
                                undefined(new Name(x, span), "variable `" + x + "` may be read before it has a value")
                                        .withHint("assign `" + x + "` on every path that leads here"));
                    }
                }
                defined = analysis.transfer(statement, defined);
            }
        }
        program.header()
                .map(Program.Header::output)
                .filter(y -> !solution.after().getLast().contains(names.number(y.text())))
                .ifPresent(y ->
                        errors.add(undefined(y, "the output variable `" + y.text() + "` may have no value at the end")
                                .withHint("give it a value on every path, for example by starting with `" + y.text()
                                        + " := 0`")));
        return errors;
    }

    private static List<Expr> parts(ImpStatement statement) {
        return statement.expression().map(Trees::subexpressions).orElse(List.of());
    }

    private static Diagnostic undefined(Name name, String message) {
        return new Diagnostic(Diagnostic.Kind.UNBOUND_VARIABLE, name.span(), message);
    }
}
