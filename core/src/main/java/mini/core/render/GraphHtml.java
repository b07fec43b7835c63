package mini.core.render;

import java.util.List;
import java.util.Optional;
import mini.core.compiler.FlowGraph;
import mini.syntax.text.SourceText;

/** A graph as a page, which lays it out with dagre. {@code cfg.js} mounts the JSON of {@link GraphJson}. */
public final class GraphHtml {
    /** The layout takes seconds beyond this. As in {@code cfg.js}. */
    public static final int MAX_BLOCKS = 1000;

    private GraphHtml() {}

    public static String of(FlowGraph flow, SourceText source) {
        String title = flow.isRisc() ? "MiniRISC control-flow graph" : "Control-flow graph";
        return HtmlPage.of("cfg", List.of("dagre"), title, source, Optional.empty(), GraphJson.of(flow, source));
    }
}
