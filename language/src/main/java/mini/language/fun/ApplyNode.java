package mini.language.fun;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import mini.language.nodes.ExpressionNode;
import mini.language.runtime.HostValues;
import mini.language.runtime.MiniError;
import mini.language.runtime.Values;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;

/** Applies any value to one argument, through an inline cache on the closure's code. */
@NodeChild(value = "function", type = ExpressionNode.class)
@NodeChild(value = "argument", type = ExpressionNode.class)
abstract class ApplyNode extends CallNode {
    static final int CACHED_FUNCTIONS = 4;

    private boolean hasSeenFunction;

    ApplyNode(int stackCost, boolean isTail) {
        super(stackCost, isTail);
    }

    /**
     * A second function here asks Truffle to copy the enclosing function for each of its callers. A tail call does not
     * ask: in continuation-passing style every copy would soon see every continuation too.
     */
    final DirectCallNode link(FunctionCode code) {
        if (hasSeenFunction && !isTail) {
            reportPolymorphicSpecialize();
        }
        hasSeenFunction = true;
        return DirectCallNode.create(code.curriedTarget());
    }

    @Specialization(guards = "function.code == code", limit = "CACHED_FUNCTIONS")
    final Object cached(
            VirtualFrame frame,
            Closure function,
            Object argument,
            @Cached("function.code") FunctionCode code,
            @Cached("link(code)") DirectCallNode call) {
        return call(frame, call, new Object[] {function, null, argument});
    }

    @Specialization(replaces = "cached")
    final Object uncached(VirtualFrame frame, Closure function, Object argument, @Cached IndirectCallNode call) {
        return call(frame, call, function.code.curriedTarget(), new Object[] {function, null, argument});
    }

    @Fallback
    final Object foreign(
            Object function, Object argument, @CachedLibrary(limit = "CACHED_FUNCTIONS") InteropLibrary interop) {
        if (!interop.isExecutable(function)) {
            CompilerDirectives.transferToInterpreter();
            throw new MiniError(Faults.notAFunction(Values.show(function), Values.show(argument), span()), this);
        }
        try {
            return HostValues.toValue(interop.execute(function, argument), "the result of a foreign function", this);
        } catch (UnsupportedTypeException | ArityException | UnsupportedMessageException _) {
            CompilerDirectives.transferToInterpreter();
            String message = "this foreign function does not accept the one argument " + Values.show(argument);
            throw new MiniError(new Diagnostic(Diagnostic.Kind.BAD_INPUT, span(), message), this);
        }
    }
}
