package mini.launcher.repl;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Optional;
import mini.syntax.text.SourceText;

/** The definitions or the state of one language in the REPL. Every method leaves them as they were if it fails. */
interface Session {
    boolean needsMore(String entry);

    void enter(SourceText entry);

    void load(SourceText file, Optional<BigInteger> input);

    void type(SourceText entry);

    void derive(SourceText entry);

    void trace(SourceText entry);

    void showAll();

    Collection<String> names();
}
