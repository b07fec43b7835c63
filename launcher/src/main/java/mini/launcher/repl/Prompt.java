package mini.launcher.repl;

import java.util.Optional;

/** Where the REPL's entries come from. While it is open, Ctrl-C stops the entry that is running. */
interface Prompt extends AutoCloseable {
    /** One whole entry, of one line or several. Nothing at the end of the input. */
    Optional<String> read();

    @Override
    void close();
}
