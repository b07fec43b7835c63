package mini.semantics.prove;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.ImpRules;
import mini.semantics.generate.RandomChoices;
import mini.semantics.logic.Prover;
import mini.semantics.logic.Solver;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Command;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import net.jqwik.api.statistics.Statistics;

/** What the properties of proofs share. Their runs use the big-step rules, which the proofs do not. */
final class Trials {
    private static final long MAX_STEPS = 20_000;

    private Trials() {}

    /** It gives up after a number of steps, and so does the same on every machine. */
    static Solver builtInSolver() {
        return new Solver(Duration.ofMinutes(10), Prover.NONE);
    }

    static AnnotatedProgram parse(String text) {
        Parsed<Program> parsed = Parser.parse(new SourceText("generated", text), Language.SIMP);
        assertThat(parsed.tree()).as("%s: %s", text, parsed.diagnostics()).isPresent();
        return new AnnotatedProgram((Program.Imperative) parsed.tree().orElseThrow(), parsed.annotations());
    }

    static String text(Command command) {
        return OneLine.of(
                new Program.Imperative(Optional.empty(), Optional.empty(), command, Optional.empty()),
                Style.ascii(Language.SIMP));
    }

    /** Every state in which no variable is further from zero than {@code radius}. */
    static List<State> box(List<String> names, int radius) {
        List<State> states = List.of(State.EMPTY);
        for (String name : names) {
            states = states.stream()
                    .flatMap(state -> IntStream.rangeClosed(-radius, radius)
                            .mapToObj(value -> state.with(name, BigInteger.valueOf(value))))
                    .toList();
        }
        return states;
    }

    static State sample(RandomChoices random, List<String> names, int radius) {
        State state = State.EMPTY;
        for (String name : names) {
            state = state.with(name, BigInteger.valueOf(random.below(2 * radius + 1) - radius));
        }
        return state;
    }

    /** The final state, unless the run fails or is long. */
    static Optional<State> run(Command command, State start) {
        try {
            return Optional.of(
                    new ImpRules(Language.SIMP, DerivationSearch.resultOnly(MAX_STEPS)).execute(command, start));
        } catch (Stuck _) {
            return Optional.empty();
        }
    }

    /** Fails the property if too few of its cases are of this kind, as when a solver always gives up. */
    static void cover(String kind, int leastPercent, boolean isOfKind) {
        Statistics.label(kind)
                .collect(isOfKind)
                .coverage(coverage -> coverage.check(true).percentage(share -> share >= leastPercent));
    }
}
