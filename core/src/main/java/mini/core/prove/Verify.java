package mini.core.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.core.Host;
import mini.core.Parameter;
import mini.core.Problem;
import mini.core.Request;
import mini.core.Result;
import mini.core.Status;
import mini.semantics.prove.ProofOutline;
import mini.semantics.prove.Verification;
import mini.semantics.prove.Verifier;
import mini.semantics.value.Stuck;
import mini.syntax.print.Symbols;
import mini.syntax.text.SourceText;

/** Proves or refutes a Hoare triple. The status is that of the verdict. */
public record Verify(Triple triple, ProofOptions options, boolean showsSteps) implements Request<Verify.Answer> {
    /** {@code symbols} spell assertions as the author does. */
    public record Answer(
            Verification verification,
            Optional<ProofOutline> outline,
            boolean hasInferred,
            SourceText source,
            Symbols symbols) {}

    @Override
    public Result<Answer> attempt(Host host) {
        Verifier verifier = new Verifier(triple.checked(), options.solver(host), options.infers());
        Verification verification = verifier.verify();
        SourceText source = triple.program().source();
        List<Problem> warnings = new ArrayList<>();
        if (verification.isVacuous()) {
            warnings.add(Problem.warning(
                    "the precondition is unsatisfiable, so the triple holds whatever the program does"));
        } else if (!triple.hasPostcondition()) {
            warnings.add(Problem.warning(
                    "there is no postcondition, so only errors were looked for; " + howToGivePostcondition(host)));
        }
        Optional<ProofOutline> outline = Optional.empty();
        try {
            outline = showsSteps ? Optional.of(verifier.outline(verification)) : outline;
        } catch (Stuck tooLong) {
            warnings.add(Problem.warning("there is no outline: at "
                    + source.location(tooLong.reason().span()) + " its assertions grow too long"));
        }
        Status status = switch (verification.verdict()) {
            case VERIFIED -> Status.SUCCESS;
            case REFUTED -> Status.PROGRAM_AT_FAULT;
            case UNKNOWN -> Status.NO_ANSWER;
        };
        return new Result<>(
                status,
                Optional.of(new Answer(verification, outline, options.infers(), source, triple.symbols())),
                warnings);
    }

    static String howToGivePostcondition(Host host) {
        return Parameter.POSTCONDITION.advice(host, "give %s Q, or ") + "end the program with {Q}";
    }
}
