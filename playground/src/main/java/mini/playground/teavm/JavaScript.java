package mini.playground.teavm;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** What the compiled code needs of the engine that it runs on. */
public final class JavaScript {
    @JSFunctor
    public interface Reply extends JSObject {
        void send(String json);
    }

    @JSFunctor
    private interface Action extends JSObject {
        void run();
    }

    private JavaScript() {}

    /** In milliseconds. Java's clocks give a {@code long}, which is a slow BigInt here. */
    @JSBody(script = "return Date.now();")
    public static native double now();

    /** With a function, so that {@code $} in the replacement is itself. */
    @JSBody(
            params = {"text", "target", "replacement"},
            script = "return text.replaceAll(target, function () { return replacement; });")
    static native String replace(String text, String target, String replacement);

    @JSBody(params = "text", script = "return text.toLowerCase();")
    static native String toLowerCase(String text);

    /** Makes the engine's own error for a full stack a {@link StackOverflowError}, which the core knows to catch. */
    public static void translateStackOverflow() {
        translateAs(() -> {
            throw new StackOverflowError();
        });
    }

    // TeaVM finds the Java side of a JavaScript error under a symbol, and an inherited one will do.
    @JSBody(params = "thrower", script = """
            try { thrower(); } catch (error) {
              var overflow = typeof InternalError === 'function' ? InternalError : RangeError;
              Object.getOwnPropertySymbols(error).forEach(function (key) { overflow.prototype[key] = error[key]; });
            }""")
    private static native void translateAs(Action thrower);
}
