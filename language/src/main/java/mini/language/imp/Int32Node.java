package mini.language.imp;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import mini.language.nodes.ExpressionNode;
import mini.language.runtime.BigInt;
import mini.language.runtime.MiniError;
import mini.language.runtime.Uninitialized;
import mini.language.runtime.Values;
import mini.syntax.text.Faults;

/** Brings an exact result into 32 bits, by wrapping or by failing. */
@NodeChild(value = "exact", type = ExpressionNode.class)
abstract class Int32Node extends ExpressionNode {
    private final boolean traps;

    Int32Node(boolean traps) {
        this.traps = traps;
    }

    @Specialization
    final long ofSmall(long exact) {
        if (traps && exact != (int) exact) {
            throw overflow(exact);
        }
        return (int) exact;
    }

    @Specialization
    final long ofBig(BigInt exact) {
        if (traps) {
            throw overflow(exact);
        }
        return exact.lowBits();
    }

    @Specialization
    final Object passOn(Uninitialized value) {
        return value;
    }

    @TruffleBoundary
    private MiniError overflow(Object exact) {
        return new MiniError(Faults.overflow(Values.show(exact), span()), this);
    }
}
