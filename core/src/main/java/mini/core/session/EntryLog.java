package mini.core.session;

import mini.core.Problem;
import mini.core.Result;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * The texts entered so far, the last one here. They lie end to end in one range of offsets, so an error inside an earlier
 * definition is shown in the entry that made it.
 */
record EntryLog(@Nullable EntryLog earlier, int start, SourceText entry, int end) {
    static final EntryLog EMPTY = new EntryLog(null, 0, new SourceText("", ""), 0);

    /** {@code completion} is what the entry needs at its end to parse. */
    EntryLog with(SourceText next, String completion) {
        return new EntryLog(this, end, next, end + next.text().length() + completion.length() + 1);
    }

    /** The text moved to where the last entry lies. */
    SourceText placed(String text) {
        return new SourceText(entry.name(), " ".repeat(start) + text);
    }

    /** Whether the span lies in the last entry's completion. */
    boolean wasAdded(Span span) {
        return span.start() >= start + entry.text().length();
    }

    /** Moves the problems from the common range into their entries. */
    <T> Result<T> locate(Result<T> result) {
        return new Result<>(
                result.status(),
                result.value(),
                result.problems().stream()
                        .map(problem -> problem instanceof Problem.Located it ? locate(it.diagnostic()) : problem)
                        .toList());
    }

    private Problem locate(Diagnostic diagnostic) {
        EntryLog log = this;
        while (log.earlier != null && log.start > diagnostic.span().start()) {
            log = log.earlier;
        }
        return Problem.at(
                log.entry, diagnostic.within(log.start, log.entry.text().length()));
    }
}
