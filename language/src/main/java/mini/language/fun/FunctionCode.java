package mini.language.fun;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;

/**
 * The code of a function. Directly nested functions, as in {@code fun x => fun y => t}, are merged into one with
 * several parameters. A call that knows the function and has all the arguments goes straight to its target; any other
 * passes one argument at a time to its curried target.
 */
@SuppressWarnings("NullAway.Init") // Calls in the body refer to the code before its root exists.
final class FunctionCode {
    private final int arity;

    @CompilationFinal
    private FunctionRootNode root;

    /** Not a compilation constant: a site that sees ever new functions would deoptimise for each. */
    private RootCallTarget curriedTarget;

    FunctionCode(int arity) {
        this.arity = arity;
    }

    void define(FunctionRootNode definition) {
        root = definition;
    }

    int arity() {
        return arity;
    }

    FunctionRootNode root() {
        return root;
    }

    RootCallTarget target() {
        return root.getCallTarget();
    }

    RootCallTarget curriedTarget() {
        return curriedTarget != null ? curriedTarget : curry();
    }

    @TruffleBoundary
    private RootCallTarget curry() {
        curriedTarget = arity == 1 ? target() : Currying.firstStep(this).target();
        return curriedTarget;
    }
}
