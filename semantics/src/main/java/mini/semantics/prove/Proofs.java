package mini.semantics.prove;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Model;
import mini.semantics.logic.Solver;

/** Proofs by Hoare's rules. Whatever is inferred goes through the same conditions as what is written. */
final class Proofs {
    private static final Duration TIME_TO_INFER = Duration.ofSeconds(12);
    private static final Duration TIME_FOR_VARIANTS = Duration.ofSeconds(3);

    private Proofs() {}

    /** The easy conditions come first, so that a hard one cannot use up their time. */
    static Verification asWritten(AnnotatedProgram program, List<Condition> conditions, Solver solver) {
        List<Verification.Result> results = new ArrayList<>();
        for (Condition condition : conditions) {
            results.add(decide(program, condition, solver.withoutProver().share(2)));
        }
        results.replaceAll(result ->
                result.status() == Verification.Status.OPEN ? decide(program, result.condition(), solver) : result);
        return new Verification(program, results);
    }

    static Verification asWritten(AnnotatedProgram program, Solver solver) {
        return asWritten(program, HoareRun.conditionsOf(program, new Atoms()), solver);
    }

    static Verification.Result decide(AnnotatedProgram program, Condition condition, Solver solver) {
        return switch (solver.solve(condition.violation())) {
            case Solver.Impossible _ ->
                new Verification.Result(condition, Verification.Status.PROVED, Optional.empty());
            case Solver.NoAnswer _ -> new Verification.Result(condition, Verification.Status.OPEN, Optional.empty());
            case Solver.Example(Model model) ->
                new Verification.Result(
                        condition,
                        Verification.Status.FAILED,
                        Optional.of(condition.stateToShow().concrete(program.variables(), model)));
        };
    }

    /** Infers the invariants that are missing. */
    static Verification partial(AnnotatedProgram program, Annotator annotator, Solver solver) {
        return asWritten(
                annotator
                        .invariants(
                                program,
                                solver.share(2).limitedTo(TIME_TO_INFER).deadline())
                        .program(),
                solver);
    }

    /** Adds the variants that it can find to a proof of partial correctness. */
    static Verification total(Verification partial, Annotator annotator, Solver solver) {
        if (!partial.provesPartialCorrectness() || partial.provesTotalCorrectness()) {
            return partial;
        }
        Solver brief = solver.share(2).limitedTo(TIME_FOR_VARIANTS);
        AnnotatedProgram measured =
                annotator.variants(partial.program(), brief.deadline()).program();
        if (new Verification(measured, List.of()).inferred().equals(partial.inferred())) {
            return partial;
        }
        Verification total = asWritten(measured, solver);
        return total.verdict() == Verification.Verdict.VERIFIED ? total : partial;
    }

    static boolean proveTotalCorrectness(AnnotatedProgram program, Solver solver) {
        Annotator annotator = new Annotator(program);
        return total(partial(program, annotator, solver), annotator, solver).provesTotalCorrectness();
    }

    static Verification partial(AnnotatedProgram program, Solver solver) {
        return partial(program, new Annotator(program), solver);
    }
}
