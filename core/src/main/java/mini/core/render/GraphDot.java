package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import mini.core.compiler.FlowGraph;

/** A graph in Graphviz's language. */
public final class GraphDot {
    private static final int WIDEST_LINE = 44;

    private GraphDot() {}

    public static String of(FlowGraph flow) {
        StringBuilder out = new StringBuilder("""
                digraph cfg {
                  ordering=out;
                  node [shape=box, fontname="monospace"];
                  edge [fontname="monospace"];
                """);
        for (int block = 0; block < flow.graph().size(); block++) {
            out.append("  " + flow.name(block) + " [label=\"" + GraphText.heading(flow, block) + "\\n");
            // Blank lines set the statements off from the sets.
            out.append(GraphText.parts(flow, block).stream()
                    .map(part -> part.stream().map(line -> wrap(escape(line))).collect(joining()))
                    .collect(joining("\\l")));
            out.append("\"];\n");
        }
        for (int block = 0; block < flow.graph().size(); block++) {
            List<Integer> successors = flow.graph().block(block).successors();
            for (int i = 0; i < successors.size(); i++) {
                out.append("  " + flow.name(block) + " -> " + flow.name(successors.get(i)));
                out.append(successors.size() == 2 ? " [label=\"" + (i == 0) + "\"];\n" : ";\n");
            }
        }
        return out + "  { rank=sink; " + flow.name(flow.graph().exit()) + " }\n}\n";
    }

    /** Flush left, and broken between the members of a set. */
    private static String wrap(String line) {
        List<String> lines = new ArrayList<>();
        for (String piece : line.split(", ", -1)) {
            if (lines.isEmpty()) {
                lines.add(piece);
            } else if (lines.getLast().length() + piece.length() < WIDEST_LINE) {
                lines.add(lines.removeLast() + ", " + piece);
            } else {
                lines.add("  " + piece);
            }
        }
        return String.join(",\\l", lines) + "\\l";
    }

    /** Graphviz reads HTML's entities even in a plain label. */
    private static String escape(String text) {
        return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }
}
