package mini.playground.teavm;

import ap.util.Timeout;
import java.time.Duration;
import java.util.List;
import mini.semantics.logic.Deadline;
import mini.semantics.logic.Princess;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Prover;
import mini.semantics.logic.Solver;

/** The time limit of a query. TeaVM's threads take turns, so no other thread could stop one that computes. */
public final class ProverClock {
    private static double end = Double.POSITIVE_INFINITY;
    private static boolean isLoaded;

    private ProverClock() {}

    /** Its theories load before any clock runs, since they stay broken if that is stopped. */
    public static Prover princess() {
        if (!isLoaded) {
            Princess.solveOnThisThread(List.of(), new Deadline(Duration.ofMinutes(1)));
            isLoaded = true;
        }
        return ProverClock::solve;
    }

    private static Solver.Answer solve(List<Prop> claims, Deadline deadline) {
        end = JavaScript.now() + (double) deadline.timeLeft().toMillis();
        try {
            return solveOrRaise(claims, deadline);
        } catch (Timeout _) {
            return new Solver.NoAnswer();
        } finally {
            end = Double.POSITIVE_INFINITY;
        }
    }

    /** Scala declares no exceptions. */
    private static Solver.Answer solveOrRaise(List<Prop> claims, Deadline deadline) throws Timeout {
        return Princess.solveOnThisThread(claims, deadline);
    }

    /** {@link ClockedPrincess} calls this wherever Princess asks whether it should stop. */
    public static void check() {
        if (JavaScript.now() > end) {
            Timeout.raise();
        }
    }
}
