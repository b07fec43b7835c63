import java.io.File;
import java.io.IOException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.Source;

/** Runs a JavaScript or Python file in a context where it may call the other installed languages. */
final class Host {
    private Host() {}

    static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            System.err.println("usage: run FILE.js | run FILE.py");
            System.exit(2);
        }
        String language = arguments[0].endsWith(".py") ? "python" : "js";
        try (Context context =
                Context.newBuilder().allowPolyglotAccess(PolyglotAccess.ALL).build()) {
            context.eval(Source.newBuilder(language, new File(arguments[0])).build());
        }
    }
}
