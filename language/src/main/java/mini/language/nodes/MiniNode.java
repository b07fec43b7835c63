package mini.language.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import mini.language.runtime.Scope;
import mini.language.runtime.Sources;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/** A node with a place in the source, and the tags and the scope that tools look for. */
@ExportLibrary(NodeLibrary.class)
@TypeSystemReference(MiniTypes.class)
public abstract class MiniNode extends Node implements InstrumentableNode {
    private Span span = Span.NONE;
    private @Nullable Locals scope;
    private boolean statement;
    private boolean call;
    private boolean functionBody;

    public static <T extends MiniNode> T at(Span span, T node) {
        ((MiniNode) node).span = span;
        return node;
    }

    /** Marks a place where a debugger can stop, and that a statement limit counts. */
    public static <T extends MiniNode> T statement(T node, Locals scope) {
        ((MiniNode) node).scope = scope;
        ((MiniNode) node).statement = true;
        return node;
    }

    /** Marks a call, which is where a debugger shows the caller. */
    public static <T extends MiniNode> T call(T node, Locals scope) {
        ((MiniNode) node).scope = scope;
        ((MiniNode) node).call = true;
        return node;
    }

    public static <T extends MiniNode> T functionBody(T node) {
        ((MiniNode) node).functionBody = true;
        return node;
    }

    /** For a body that can fail outside its statements, where a debugger then shows these variables. */
    public static <T extends MiniNode> T functionBody(T node, Locals scope) {
        ((MiniNode) node).scope = scope;
        return functionBody(node);
    }

    public final Span span() {
        return span;
    }

    @Override
    @TruffleBoundary
    public final @Nullable SourceSection getSourceSection() {
        RootNode root = getRootNode();
        return root == null || span.equals(Span.NONE)
                ? null
                : Sources.section(root.getSourceSection().getSource(), span);
    }

    @Override
    public final boolean isInstrumentable() {
        return (statement || call || functionBody) && !(this instanceof WrapperNode);
    }

    @Override
    public final boolean hasTag(Class<? extends Tag> tag) {
        if (tag == StandardTags.StatementTag.class) {
            return statement;
        } else if (tag == StandardTags.CallTag.class) {
            return call;
        }
        return functionBody && (tag == StandardTags.RootTag.class || tag == StandardTags.RootBodyTag.class);
    }

    @ExportMessage
    final boolean hasScope(@Nullable Frame frame) {
        return true;
    }

    @ExportMessage
    final Object getScope(@Nullable Frame frame, boolean nodeEnter) {
        return scope(frame == null ? null : frame.materialize());
    }

    @TruffleBoundary
    private Scope scope(@Nullable MaterializedFrame frame) {

        return new Scope(((MiniRootNode) getRootNode()).languageClass(), variablesAt(this, frame));
    }

    /** The variables of the statement or call that encloses a node. */
    static SequencedMap<String, Object> variablesAt(@Nullable Node location, @Nullable MaterializedFrame frame) {
        for (Node node = location; node != null && frame != null; node = node.getParent()) {
            if (node instanceof MiniNode place && place.scope != null) {
                return place.scope.in(frame);
            }
        }
        return new LinkedHashMap<>();
    }
}
