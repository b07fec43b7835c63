package mini.core.render;

import java.util.List;
import mini.core.compiler.FlowGraph;

/** A graph in Graphviz's language. */
public final class GraphDot {
    private GraphDot() {}

    public static String of(FlowGraph flow) {
        StringBuilder out = new StringBuilder("digraph cfg {\n  node [shape=box, fontname=\"monospace\"];\n");
        for (int block = 0; block < flow.graph().size(); block++) {
            out.append("  " + flow.name(block) + " [label=\"" + GraphText.heading(flow, block) + "\\n");
            GraphText.lines(flow, block)
                    .forEach(line -> out.append(escape(line)).append("\\l"));
            out.append("\"];\n");
        }
        for (int block = 0; block < flow.graph().size(); block++) {
            List<Integer> successors = flow.graph().block(block).successors();
            for (int i = 0; i < successors.size(); i++) {
                out.append("  " + flow.name(block) + " -> " + flow.name(successors.get(i)));
                out.append(successors.size() == 2 ? " [label=\"" + (i == 0) + "\"];\n" : ";\n");
            }
        }
        return out.append("}\n").toString();
    }

    /** Graphviz reads HTML's entities even in a plain label. */
    private static String escape(String text) {
        return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }
}
