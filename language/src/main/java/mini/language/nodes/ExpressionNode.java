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

    /** For a place that keeps small integers apart from other values. A node that knows which it has overrides this. */
    public void evaluate(VirtualFrame frame, Unboxed result) {
        result.set(execute(frame));
    }

    public final Unboxed unboxed(VirtualFrame frame) {
        Unboxed result = new Unboxed();
        evaluate(frame, result);
        return result;
    }

    /** Whether {@link #smallResult} is worth a try where small and big integers meet. */
    public boolean isArithmetic() {
        return false;
    }

    /**
     * For compiled code: the value, if it and all values on the way to it are small integers. Otherwise the caller must
     * evaluate the node again, so no tool may be watching it.
     *
     * @throws NotSmall which compiles to a jump, where {@link #executeLong} would deoptimise
     */
    public long smallResult(VirtualFrame frame) {
        Unboxed result = unboxed(frame);
        NotSmall.throwUnless(result.isSmall());
        return result.small();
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
