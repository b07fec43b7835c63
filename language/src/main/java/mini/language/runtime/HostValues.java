package mini.language.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Wording;
import mini.syntax.tree.Span;

/** Turns what another language passes in into a run-time value. */
public final class HostValues {
    private HostValues() {}

    /** An integer, a boolean or a function. {@code role} names the value in the error: "the argument". */
    public static Object toValue(Object foreign, String role, Node location) {
        if (foreign instanceof Long || foreign instanceof Boolean) {
            return foreign;
        }
        return foreign instanceof Integer small ? (Object) (long) small : convert(foreign, false, role, location);
    }

    public static Object toInteger(Object foreign, String role, Node location) {
        if (foreign instanceof Long) {
            return foreign;
        }
        return foreign instanceof Integer small ? (Object) (long) small : convert(foreign, true, role, location);
    }

    @TruffleBoundary
    private static Object convert(Object foreign, boolean integerOnly, String role, Node location) {
        InteropLibrary interop = InteropLibrary.getUncached(foreign);
        try {
            if (interop.fitsInBigInteger(foreign)) {
                return BigInt.narrow(interop.asBigInteger(foreign));
            } else if (interop.fitsInDouble(foreign) && interop.asDouble(foreign) == 0) {
                return 0L; // Negative zero, which JavaScript makes from `0 * -1`.
            } else if (!integerOnly && interop.isBoolean(foreign)) {
                return interop.asBoolean(foreign);
            } else if (!integerOnly && interop.isExecutable(foreign)) {
                return foreign;
            }
            String shown =
                    Wording.shorten(interop.toDisplayString(foreign, false).toString(), 40);
            throw badInput(
                    role + " must be " + (integerOnly ? "an integer" : "an integer, a boolean or a function")
                            + ", but it is " + (interop.isString(foreign) ? "the string \"" + shown + "\"" : shown),
                    location);
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    @TruffleBoundary
    public static MiniError wrongArgumentCount(String rule, int count, Node location) {
        return badInput(rule + ", but it got " + count, location);
    }

    private static MiniError badInput(String message, Node location) {
        SourceSection section = location.getEncapsulatingSourceSection();
        Span span = new Span(section.getCharIndex(), section.getCharEndIndex());
        return new MiniError(new Diagnostic(Diagnostic.Kind.BAD_INPUT, span, message), location);
    }
}
