package mini.compiler.pass;

import java.util.ArrayList;
import java.util.List;
import mini.compiler.graph.Block;
import mini.compiler.graph.Graph;
import mini.compiler.risc.Instruction;
import mini.compiler.risc.Listing;
import mini.syntax.text.Cancellation;
import mini.syntax.tree.Span;

/** The last step: each block gets a label, and its edges become a jump. */
public final class Emission {
    private Emission() {}

    public static String label(int block) {
        return block == Graph.ENTRY ? Listing.MAIN : "l" + block;
    }

    static Listing of(Graph<Instruction> graph) {
        List<Listing.Section> sections = new ArrayList<>();
        for (Block<Instruction> block : graph.blocks()) {
            Cancellation.poll();
            List<Instruction> code = new ArrayList<>(block.statements());
            List<String> labels =
                    block.successors().stream().map(Emission::label).toList();
            if (labels.size() == 2) {
                code.add(code.removeLast().withLabels(labels));
            } else if (labels.size() == 1) {
                code.add(Instruction.jump(
                        labels.getFirst(),
                        code.isEmpty() ? Span.NONE : code.getLast().span()));
            } else if (code.isEmpty()) {
                code.add(Instruction.nop(Span.NONE));
            }
            sections.add(new Listing.Section(label(sections.size()), code));
        }
        return new Listing(sections);
    }
}
