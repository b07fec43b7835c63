package mini.semantics.prove;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import mini.semantics.value.State;

/** What became of the question whether two programs are equivalent. */
public sealed interface Equivalence {
    record Equivalent(String proof) implements Equivalence {}

    /** Both programs were run from {@code start}. {@code step} is where their traces part, if traces were compared. */
    record Different(State start, Run first, Run second, OptionalLong step) implements Equivalence {}

    /** A run without an ending had more steps to take. */
    record Run(State state, Optional<ConcreteRun.Ending> ending) {
        static Run of(ConcreteRun run) {
            return new Run(run.state(), run.ending());
        }
    }

    record Unknown(List<String> attempts) implements Equivalence {}
}
