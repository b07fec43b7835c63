package mini.syntax.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;

/** Collects the diagnostics of one parse, and drops those that an earlier one has probably caused. */
final class Problems {
    private static final int MAX_ERRORS = 20;

    private final SourceText source;
    private final List<Diagnostic> found = new ArrayList<>();
    private final BitSet linesWithStrayCharacters = new BitSet();
    private int errors;
    private boolean closed;

    Problems(SourceText source) {
        this.source = source;
    }

    void add(Diagnostic diagnostic) {
        if (closed || linesWithStrayCharacters.get(source.line(diagnostic.span().start()))) {
            return;
        }
        found.add(diagnostic);
        if (diagnostic.isError() && ++errors == MAX_ERRORS) {
            closed = true;
        }
    }

    /** An error that makes the rest of its line meaningless. */
    void addStray(Diagnostic diagnostic) {
        add(diagnostic);
        linesWithStrayCharacters.set(source.line(diagnostic.span().start()));
    }

    /** An error that makes the rest of the text meaningless. */
    void addLast(Diagnostic diagnostic) {
        found.add(diagnostic);
        errors++;
        closed = true;
    }

    int errorCount() {
        return errors;
    }

    boolean hasErrors() {
        return errors > 0;
    }

    /** In source order. Warnings are left out beside errors, as they may stem from a guess made to recover. */
    List<Diagnostic> sorted() {
        List<Diagnostic> sorted = new ArrayList<>(found);
        if (hasErrors()) {
            sorted.removeIf(diagnostic -> !diagnostic.isError());
        }
        if (sorted.size() > 1) {
            sorted.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
        }
        return sorted;
    }
}
