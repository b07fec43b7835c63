package mini.launcher.engine;

import mini.core.Phrase;
import mini.core.RunOptions;

/** A tool that attaches to the engine before a program runs. */
public interface Observer {
    void attach(
            org.graalvm.polyglot.Context context,
            org.graalvm.polyglot.Source source,
            Phrase phrase,
            RunOptions options);
}
