package mini.language.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import mini.language.runtime.MiniError;
import mini.language.runtime.Values;
import mini.syntax.text.Faults;

/** A node that has a value. The typed methods let the interpreter pass integers and booleans unboxed. */
@GenerateWrapper
public abstract class ExpressionNode extends MiniNode {
    public abstract Object execute(VirtualFrame frame);

    public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
        return MiniTypesGen.expectLong(execute(frame));
    }

    public boolean executeBoolean(VirtualFrame frame) throws UnexpectedResultException {
        return MiniTypesGen.expectBoolean(execute(frame));
    }

    /** Evaluates as {@link Unboxed#split} does, for a place that sees both small integers and other values. */
    public long unboxed(VirtualFrame frame, Unboxed result) {
        return result.split(execute(frame));
    }

    /** The value of the test of an {@code if}, a {@code while} or an {@code assert}. */
    public static boolean test(ExpressionNode condition, VirtualFrame frame) {
        try {
            return condition.executeBoolean(frame);
        } catch (UnexpectedResultException e) {
            Node written = condition instanceof WrapperNode wrapper ? wrapper.getDelegateNode() : condition;
            throw new MiniError(
                    Faults.wrongCondition(Values.show(e.getResult()), ((MiniNode) written).span()), written);
        }
    }

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        return new ExpressionNodeWrapper(this, probe);
    }
}
