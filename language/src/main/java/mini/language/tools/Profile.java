package mini.language.tools;

import java.util.List;

/** Where a run has spent its time so far. */
public interface Profile {
    /** One statement. A sample is about a millisecond during which it was the innermost one running. */
    record Entry(int line, String function, int functionLine, long samples, long executions) {}

    List<Entry> entries();
}
