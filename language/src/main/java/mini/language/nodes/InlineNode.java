package mini.language.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Evaluates a tool's text, such as a watch or a breakpoint's condition, on a copy of the variables at a statement. */
public final class InlineNode extends ExecutableNode {
    private final @Nullable Node location;
    private final Function<Map<String, Object>, Object> evaluation;

    public InlineNode(
            TruffleLanguage<?> language, @Nullable Node location, Function<Map<String, Object>, Object> evaluation) {
        super(language);
        this.location = location;
        this.evaluation = evaluation;
    }

    /** The source of the program in which the text is evaluated. */
    public static Source hostSource(TruffleLanguage.InlineParsingRequest request) {
        Node location = request.getLocation();
        return location == null
                ? request.getSource()
                : location.getRootNode().getSourceSection().getSource();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return evaluate(frame.materialize());
    }

    @TruffleBoundary
    private Object evaluate(MaterializedFrame frame) {
        return evaluation.apply(MiniNode.variablesAt(location, frame));
    }
}
