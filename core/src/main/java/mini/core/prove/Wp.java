package mini.core.prove;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import mini.core.Host;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.semantics.logic.Solver;
import mini.semantics.prove.AnnotatedProgram;
import mini.semantics.prove.Preconditions;
import mini.semantics.prove.ProofOutline;
import mini.semantics.prove.RawPrecondition;
import mini.semantics.prove.WeakestPrecondition;
import mini.syntax.assertion.Assertion;
import mini.syntax.print.Symbols;
import mini.syntax.text.SourceText;

/** The weakest precondition of a triple's program and postcondition. A raw one is not simplified. */
public record Wp(Triple triple, ProofOptions options, boolean isRaw, boolean showsSteps) implements Request<Wp.Answer> {
    private static final Duration TIME_TO_SIMPLIFY = Duration.ofSeconds(8);

    public record Answer(
            Assertion precondition,
            List<Preconditions.SideCondition> sideConditions,
            Optional<ProofOutline> outline,
            SourceText source,
            Symbols symbols) {}

    @Override
    public Result<Answer> attempt(Host host) {
        if (!triple.hasPostcondition()) {
            throw Refusal.usage("no postcondition: " + Verify.howToGivePostcondition(host));
        }
        AnnotatedProgram program = triple.annotated();
        Solver solver = options.solver(host).limitedTo(TIME_TO_SIMPLIFY);
        Preconditions calculation = triple.program()
                .unlessStuck(() -> isRaw ? new RawPrecondition(program) : new WeakestPrecondition(program, solver));
        return Result.of(new Answer(
                calculation.before(program.tree().body()),
                calculation.sideConditions(),
                showsSteps ? Optional.of(ProofOutline.of(program, calculation)) : Optional.empty(),
                triple.program().source(),
                triple.symbols()));
    }
}
