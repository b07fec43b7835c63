package mini.launcher.repl;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The entries that start with a colon. Any beginning of a name will do. */
enum MetaCommand {
    TYPE,
    DERIVE,
    TRACE,
    LOAD,
    LANG,
    ENV,
    HELP,
    QUIT;

    static final String SUMMARY = """
            Enter an expression, a definition (let x = 1) or a command (x := 1).
            An unfinished entry goes on in the next line; an empty line ends it anyway.
              :type E             the type of E
              :derive E           the derivation tree of E, which changes nothing
              :trace E            the steps of E, which change nothing
              :load FILE [INPUT]  run a file, and keep its definitions or its state
              :lang [L]           show or change the language; each keeps its own definitions
              :env                the definitions or the state
              :help, :quit        Ctrl-D quits too, and Ctrl-C stops an entry
            """;

    String spelling() {
        return ":" + name().toLowerCase(Locale.ROOT);
    }

    static List<String> spellings() {
        return Stream.of(values()).map(MetaCommand::spelling).toList();
    }

    static Optional<MetaCommand> named(String word) {
        return word.equals(":exit")
                ? Optional.of(QUIT)
                : Stream.of(values())
                        .filter(command ->
                                word.length() > 1 && command.spelling().startsWith(word))
                        .findFirst();
    }

    /** Whether a phrase of the language follows it, which may take several lines. */
    boolean takesCode() {
        return this == TYPE || this == DERIVE || this == TRACE;
    }
}
