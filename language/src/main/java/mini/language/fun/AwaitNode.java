package mini.language.fun;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.Source;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.WriteLocalNode;
import mini.language.runtime.MiniError;
import mini.language.runtime.Sources;
import org.jspecify.annotations.Nullable;

/** Binds the result of a call, or of a conditional with calls in it. A suspension takes the rest of the work along. */
final class AwaitNode extends BindingNode {
    private final Continuation continuation;

    @Child
    private ExpressionNode value;

    AwaitNode(int slot, ExpressionNode value, Source source) {
        super(WriteLocalNode.create(slot));
        this.value = value;
        this.continuation = new Continuation(value instanceof CallNode ? Sources.section(source, value.span()) : null);
    }

    @Override
    @Nullable
    Suspension bind(VirtualFrame frame) {
        Object result;
        try {
            result = value.execute(frame);
        } catch (MiniError error) {
            CompilerDirectives.transferToInterpreter();
            continuation.addTo(error.trace(), 1);
            throw error;
        }
        if (result instanceof Suspension suspension) {

            continuation.save(this, frame, suspension);
            return suspension;
        }
        write.executeWith(frame, result);
        return null;
    }
}
