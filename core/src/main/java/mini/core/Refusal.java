package mini.core;

import java.util.List;

/** Ends a request that can give no value. {@link Request#answer} turns it into a result. */
public final class Refusal extends RuntimeException {
    private final List<Problem> problems;

    public Refusal(List<Problem> problems) {
        super(null, null, false, false);
        this.problems = problems;
    }

    public Refusal(Problem problem) {
        this(List.of(problem));
    }

    public static Refusal usage(String message) {
        return new Refusal(Problem.usage(message));
    }

    public static Refusal limit(String message) {
        return new Refusal(Problem.limit(message));
    }

    public List<Problem> problems() {
        return problems;
    }
}
