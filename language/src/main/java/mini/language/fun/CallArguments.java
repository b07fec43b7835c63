package mini.language.fun;

import com.oracle.truffle.api.CompilerDirectives;

/** The layout of a call's argument array: the callee, the room left on the stack, then the parameters. */
final class CallArguments {
    static final int CALLEE = 0;
    static final int ROOM = 1;
    static final int FIRST_PARAMETER = 2;

    private CallArguments() {}

    static Closure callee(Object[] arguments) {
        return CompilerDirectives.castExact(arguments[CALLEE], Closure.class);
    }

    static StackRoom room(Object[] arguments) {
        return CompilerDirectives.castExact(arguments[ROOM], StackRoom.class);
    }
}
