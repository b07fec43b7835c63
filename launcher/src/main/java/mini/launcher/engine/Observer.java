package mini.launcher.engine;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;

/** A tool that attaches to the engine before a program runs. */
public interface Observer {
    void attach(Context context, Source program);
}
