package mini.language.fun;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.SourceSection;
import mini.language.runtime.CallTrace;
import org.jspecify.annotations.Nullable;

/** What is left to do after an {@link AwaitNode}. It becomes a call target of its own when it is first needed. */
final class Continuation {
    /** The awaited call, or null if the node awaits a conditional. */
    private final @Nullable SourceSection call;

    @CompilationFinal
    private volatile @Nullable ResumeRootNode root;

    Continuation(@Nullable SourceSection call) {
        this.call = call;
    }

    /** How much it adds to the depth of recursion. */
    int calls() {
        return call == null ? 0 : 1;
    }

    void save(AwaitNode after, VirtualFrame frame, Suspension suspension) {
        ResumeRootNode resume = root;
        if (resume == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            resume = ResumeRootNode.after(after);
            root = resume;
        }
        resume.save(this, frame, suspension);
    }

    Object resume(Suspension saved, StackRoom room, Object value) {
        return requireNonNull(root).resume(saved, room, value);
    }

    void discard(Suspension saved) {
        for (int i = requireNonNull(root).savedValues(); i > 0; i--) {
            saved.skip();
        }
    }

    void addTo(CallTrace trace, long times) {
        if (call != null) {
            trace.add(call, times);
        }
    }
}
