package mini.semantics.prove;

import static mini.semantics.prove.Trials.cover;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import mini.semantics.generate.RandomChoices;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.CaseSplit;
import mini.semantics.logic.Deadline;
import mini.semantics.logic.Princess;
import mini.semantics.logic.Query;
import mini.semantics.logic.Solver;
import mini.semantics.prove.RandomAssertions.Formula;
import mini.semantics.prove.RandomAssertions.Theory;
import mini.semantics.value.State;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** The solvers against trying every state in a box. */
@StatisticsReport(onFailureOnly = true)
class SolverProperties {
    private static final int STEPS = 150;
    private static final List<String> NAMES = List.of("x", "y", "z");
    private static final List<State> BOX = Trials.box(NAMES, 4);
    private static final Formula IN_BOX = new Formula("-4 <= x <= 4 && -4 <= y <= 4 && -4 <= z <= 4", _ -> true);

    private static Deadline unhurried() {
        return new Deadline(Duration.ofMinutes(10));
    }

    private static Formula conjunction(long seed, Theory theory) {
        RandomChoices random = new RandomChoices(seed, Set.of());
        RandomAssertions assertions = new RandomAssertions(random, theory, NAMES);
        Formula all = assertions.formula(2);
        for (int more = 1 + random.below(5); more > 0; more--) {
            all = all.and(assertions.formula(random.below(2)));
        }
        return all;
    }

    private static Solver.Answer checked(Formula formula, Function<Query, Solver.Answer> solver) {
        SymbolicState start = new SymbolicState(new Atoms(), Trials.parse("{" + formula.text() + "} x := y + z"));
        Solver.Answer answer = solver.apply(start.query());
        if (answer instanceof Solver.Impossible) {
            assertThat(BOX.stream().filter(formula::holds).findFirst())
                    .as(formula.text())
                    .isEmpty();
        } else if (answer instanceof Solver.Example example) {
            assertThat(start.concrete(NAMES, example.model()))
                    .as(formula.text())
                    .matches(formula::holds);
        }
        return answer;
    }

    @Property(tries = 1500, seed = "8")
    void theBuiltInSolverIsNeverWrong(@ForAll long seed, @ForAll Theory theory, @ForAll boolean isBounded) {
        Formula formula = conjunction(seed, theory);
        Solver.Answer answer = checked(
                isBounded ? IN_BOX.and(formula) : formula,
                query -> new CaseSplit(unhurried(), STEPS)
                        .solve(query, List.of())
                        .answer());
        cover(theory + " impossible", 10, answer instanceof Solver.Impossible);
        cover(theory + " example", 20, answer instanceof Solver.Example);
        cover("decided", 75, !(answer instanceof Solver.NoAnswer));
    }

    @Property(tries = 20, seed = "8")
    void princessDecidesLinearArithmetic(@ForAll long seed) {
        Solver.Answer answer = checked(
                IN_BOX.and(conjunction(seed, Theory.LINEAR)), query -> Princess.solve(query.claims(), unhurried()));
        assertThat(answer).isNotInstanceOf(Solver.NoAnswer.class);
        cover("impossible", 10, answer instanceof Solver.Impossible);
        cover("example", 10, answer instanceof Solver.Example);
    }

    /** A refutation rests on this. */
    @Property(tries = 600, seed = "8")
    void anAssertionIsEvaluatedAsItsMeaningSays(@ForAll long seed, @ForAll Theory theory) {
        RandomChoices random = new RandomChoices(seed, Set.of());
        Formula formula = new RandomAssertions(random, theory, NAMES).formula(3);
        AnnotatedProgram program = Trials.parse("{" + formula.text() + "} skip");
        State state = random.pick(BOX);
        Optional<String> objection = AssertionEvaluator.objection(program.precondition(), state);
        assertThat(objection.isEmpty())
                .as("%s in %s", formula.text(), state)
                .isEqualTo(formula.holds(state))
                .isEqualTo(AssertionEvaluator.certainlyHolds(program.precondition(), state));
        cover("true", 25, objection.isEmpty());
        cover("false", 25, objection.isPresent());
    }
}
