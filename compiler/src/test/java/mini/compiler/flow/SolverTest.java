package mini.compiler.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mini.compiler.graph.Graph;
import mini.compiler.graph.GraphBuilder;
import mini.compiler.graph.ImpStatement;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import org.junit.jupiter.api.Test;

class SolverTest {
    /** Each loop has a variable of its own, which it reads before the next loop and writes after it. */
    private static Graph<ImpStatement> nestedLoops(int depth) {
        String body = "skip";
        for (int i = 0; i < depth; i++) {
            body = "while y < x do (y := y + v%d; %s; v%d := v%d + 1)".formatted(i, body, i, i);
        }
        SourceText source = new SourceText("test", "def main with input x output y as " + body);
        return GraphBuilder.minimal((Program.Imperative)
                Parser.parse(source, Language.MINIIMP).tree().orElseThrow());
    }

    @Test
    void theRoundsDoNotGrowWithTheNestingOfLoops() {
        Graph<ImpStatement> graph = nestedLoops(40);
        Names names = new Names(graph);
        List<Analysis<ImpStatement, IntSet>> analyses =
                List.of(new Live<>(graph, names), new Defined<>(graph, names), new Reaching<>(graph));
        for (Analysis<ImpStatement, IntSet> analysis : analyses) {
            Solver<ImpStatement, IntSet> inOneOrder = new Solver<>(graph, analysis);
            boolean changes = true;
            while (changes) {
                changes = inOneOrder.round();
            }
            assertThat(Solver.solveWithin(4, graph, analysis)).contains(inOneOrder.facts());
        }
    }
}
