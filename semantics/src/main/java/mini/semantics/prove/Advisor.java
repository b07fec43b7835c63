package mini.semantics.prove;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.semantics.logic.Solver;
import mini.semantics.prove.AnnotatedProgram.Clause;
import mini.semantics.prove.Annotator.Proposal;
import mini.semantics.prove.HoareRun.Forgetting;
import mini.semantics.prove.Verification.Status;
import mini.semantics.prove.Verification.Suggestion;
import mini.semantics.prove.Verification.Suggestion.Change;
import mini.syntax.assertion.Assertion;
import mini.syntax.tree.Command;

/** Finds how to mend the written invariants and variants of a proof that failed. */
final class Advisor {
    private static final Duration TIME = Duration.ofSeconds(3);

    private final AnnotatedProgram program;
    private final Annotator annotator;
    private final Solver solver;
    private final Solver brief;

    Advisor(AnnotatedProgram program, Annotator annotator, Solver solver) {
        this.program = program;
        this.annotator = annotator;
        this.solver = solver;
        this.brief = solver.share(2).limitedTo(TIME);
    }

    /** First what the written invariants lack, and if that cannot mend the proof, other clauses. */
    List<Suggestion> suggestions(Verification proof) {
        if (proof.results().stream().noneMatch(result -> result.status() == Status.FAILED)) {
            return List.of();
        }
        boolean isPartial = proof.provesPartialCorrectness();
        if (program.loops().stream().allMatch(loop -> program.invariant(loop).isEmpty())) {
            return isPartial ? otherVariants(proof) : List.of();
        }
        List<Suggestion> additions = additions(isPartial);
        if (!additions.isEmpty()) {
            return additions;
        }
        return isPartial ? otherVariants(proof) : otherInvariants();
    }

    private List<Suggestion> additions(boolean areForVariants) {
        if (annotator.hasSeenInvariantFail(brief.deadline())) {
            return List.of();
        }
        Proposal proposal = annotator.additions(
                program,
                areForVariants ? Forgetting.ASSIGNED : Forgetting.AT_ASSERTIONS,
                areForVariants,
                brief.share(2).deadline());
        return mends(proposal) ? aboutInvariants(proposal, true) : List.of();
    }

    private List<Suggestion> otherInvariants() {
        Proposal proposal =
                annotator.additions(program.withoutClauses(), Forgetting.AT_ASSERTIONS, false, brief.deadline());
        return mends(proposal) ? aboutInvariants(proposal, false) : List.of();
    }

    private boolean mends(Proposal proposal) {
        return proposal.isComplete()
                && Proofs.asWritten(proposal.program(), solver).provesPartialCorrectness();
    }

    private List<Suggestion> aboutInvariants(Proposal proposal, boolean isAddition) {
        List<Suggestion> all = new ArrayList<>();
        for (Command.While loop : program.loops()) {
            Optional<Clause> written = program.invariant(loop);
            Optional<Assertion> added = Optional.ofNullable(proposal.added().get(loop));
            if (added.isPresent() || (written.isPresent() && !isAddition)) {
                all.add(new Suggestion(
                        written.map(Clause::place).orElse(loop.span()),
                        isAddition && written.isPresent() ? Change.ADD : Change.INVARIANT,
                        added.orElse(Assertion.of(true))));
            }
        }
        return all;
    }

    private List<Suggestion> otherVariants(Verification proof) {
        List<Command.While> faulty = program.loops().stream()
                .filter(loop -> program.variant(loop).stream()
                        .anyMatch(variant -> proof.results().stream()
                                .anyMatch(result -> result.status() != Status.PROVED
                                        && result.condition().span().equals(variant.place()))))
                .toList();
        Proposal proposal = annotator.otherVariants(proof.program(), faulty, brief.deadline());
        AnnotatedProgram mended = proposal.program();
        if (faulty.stream().anyMatch(loop -> mended.variant(loop).isEmpty())
                || Proofs.asWritten(mended, solver).verdict() != Verification.Verdict.VERIFIED) {
            return List.of();
        }
        List<Suggestion> all = new ArrayList<>(aboutInvariants(proposal, true));
        // An invariant that nobody wrote will be inferred again.
        all.removeIf(suggestion -> suggestion.change() != Change.ADD);
        for (Command.While loop : faulty) {
            all.add(new Suggestion(
                    program.variant(loop).orElseThrow().place(),
                    Change.VARIANT,
                    mended.variant(loop).orElseThrow().assertion()));
        }
        return all;
    }
}
