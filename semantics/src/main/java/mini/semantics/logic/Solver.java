package mini.semantics.logic;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Answers queries until its time is up: by {@link CaseSplit} if that can, and otherwise by the host's prover. */
public final class Solver {
    public sealed interface Answer {}

    public record Impossible() implements Answer {}

    /** The claims were evaluated in the model, so it does not rest on any search being right. */
    public record Example(Model model) implements Answer {}

    public record NoAnswer() implements Answer {}

    private static final int STEPS = 20_000;
    private static final int FEW_HINTS = 6;
    private static final double USUAL_MILLIS = 30_000;
    private static final double MAX_PATIENCE = 10;

    private final Deadline deadline;
    private final Prover prover;
    private final double patience;

    public Solver(Duration time, Prover prover) {
        this.deadline = new Deadline(time);
        this.prover = prover;
        this.patience = Math.max(1, Math.min((double) deadline.timeLeft().toMillis() / USUAL_MILLIS, MAX_PATIENCE));
    }

    private Solver(Deadline deadline, Prover prover, double patience) {
        this.deadline = deadline;
        this.prover = prover;
        this.patience = patience;
    }

    /** One that stops sooner. Who allows more than the usual time in all allows more for each part, too. */
    public Solver limitedTo(Duration time) {
        return new Solver(deadline.within(Duration.ofMillis((long) (time.toMillis() * patience))), prover, patience);
    }

    public Solver share(int parts) {
        return new Solver(deadline.share(parts), prover, patience);
    }

    public Solver withoutProver() {
        return new Solver(deadline, Prover.NONE, patience);
    }

    public Deadline deadline() {
        return deadline;
    }

    public boolean isImpossible(Query query) {
        return solve(query) instanceof Impossible;
    }

    /** One query may take about half of the time that is left. */
    public Answer solve(Query query) {
        if (query.claims().stream().anyMatch(Prop::isFalse)) {
            return new Impossible();
        } else if (deadline.hasPassed()) {
            return new NoAnswer();
        }
        Answer answer =
                new CaseSplit(deadline.share(4), STEPS).solve(query, List.of()).answer();
        if (!(answer instanceof NoAnswer) || deadline.hasPassed()) {
            return answer;
        }
        return boundsSuffice(query) ? new Impossible() : ask(query.claims());
    }

    /** A prover tries cases one by one, and n conditionals make 2ⁿ. Their bounds alone often settle the matter. */
    private boolean boundsSuffice(Query query) {
        List<Prop> all = new ArrayList<>(query.claims());
        all.addAll(query.hints());
        return query.hints().size() > FEW_HINTS && prover.solve(all, deadline.share(6)) instanceof Impossible;
    }

    private Answer ask(List<Prop> claims) {
        Definitions definitions = new Definitions();
        List<Prop> all = new ArrayList<>(claims);
        claims.forEach(definitions::include);
        all.addAll(definitions.exact());
        all.addAll(definitions.lemmas());
        Answer answer = prover.solve(all, deadline.share(3));
        // Lemmas say only some of what is true of functions and quantifiers.
        return answer instanceof Example(Model model) && !model.satisfies(claims) ? new NoAnswer() : answer;
    }
}
