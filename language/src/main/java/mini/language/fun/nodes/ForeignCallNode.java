package mini.language.fun.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.nodes.Node;
import mini.language.runtime.HostValues;
import mini.language.runtime.MiniError;
import mini.language.runtime.Values;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.tree.Span;

/** Applies a value that is not a closure. That is an error, unless it is a function of another language. */
public final class ForeignCallNode extends Node {
    private static final int CACHED_FUNCTIONS = 4;

    private final Span span;

    @Child
    private InteropLibrary interop = InteropLibrary.getFactory().createDispatched(CACHED_FUNCTIONS);

    public ForeignCallNode(Span span) {
        this.span = span;
    }

    public Object execute(Object function, Object argument) {
        if (!interop.isExecutable(function)) {
            CompilerDirectives.transferToInterpreter();
            throw new MiniError(Faults.notAFunction(Values.show(function), Values.show(argument), span), this);
        }
        try {
            return HostValues.toValue(interop.execute(function, argument), "the result of a foreign function", this);
        } catch (UnsupportedTypeException | ArityException | UnsupportedMessageException _) {
            CompilerDirectives.transferToInterpreter();
            String message = "this foreign function does not accept the one argument " + Values.show(argument);
            throw new MiniError(new Diagnostic(Diagnostic.Kind.BAD_INPUT, span, message), this);
        }
    }
}
