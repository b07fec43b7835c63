package mini.semantics.rules;

import mini.semantics.value.Stuck;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Wording;
import mini.syntax.tree.Span;

/** How much a search may do. Rules may loop or branch without end, and types may double at each step. */
public final class Budget {
    static final long WORK_PER_ANSWER = 20;
    private static final long WORK_PER_GOAL = 500;

    private final long maxGoals;
    private long goals;
    private long work;

    public Budget(long maxGoals) {
        this.maxGoals = maxGoals;
    }

    long goalsSpent() {
        return goals;
    }

    void spendGoal() {
        Cancellation.poll();
        if (++goals > maxGoals) {
            throw exhausted();
        }
    }

    /** For one node of a phrase. */
    void spend(long amount) {
        work += amount;
        if (work / WORK_PER_GOAL > Math.max(maxGoals, 1000)) {
            throw exhausted();
        }
    }

    private Stuck exhausted() {
        return limit("the search gives up after " + Wording.count(Math.min(goals, maxGoals), "step")
                + ": the rules or the program may never end");
    }

    static Stuck limit(String message) {
        return new Stuck(new Diagnostic(Diagnostic.Kind.LIMIT, Span.NONE, message));
    }
}
