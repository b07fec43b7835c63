package mini.core.prove;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import mini.core.Host;
import mini.core.Parameter;
import mini.core.ParsedProgram;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.core.Status;
import mini.semantics.prove.AnnotatedProgram;
import mini.semantics.prove.Equivalence;
import mini.semantics.prove.EquivalenceCheck;
import mini.semantics.prove.ProgramPair;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.print.Symbols;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.text.Spelling;
import mini.syntax.tree.Program;

/**
 * Decides whether two programs are equivalent. The status is that of the verdict.
 *
 * @param pre restricts the starts, and calls the input what the first program does
 * @param observed the variables to compare, or none for the usual ones
 */
public record Equiv(
        ParsedProgram first,
        ParsedProgram second,
        Optional<SourceText> pre,
        List<String> observed,
        boolean comparesTraces,
        ProofOptions options)
        implements Request<Equiv.Answer> {
    public record Answer(Equivalence outcome, SourceText first, SourceText second, Symbols symbols) {}

    @Override
    public Result<Answer> attempt(Host host) {
        Triple triple = new Triple(pre, first, Optional.empty());
        AnnotatedProgram a = pre.isPresent() ? triple.checked() : triple.annotated();
        AnnotatedProgram b = Triple.of(second).annotated();
        if (first.language() != second.language()) {
            throw Refusal.usage("one program is SIMP and the other MiniImp: give two of the same language");
        }
        Assertion precondition = pre.isPresent() ? a.precondition() : Assertion.of(true);
        refuseSecondInput(triple, precondition, b.tree());
        ProgramPair pair = new ProgramPair(a, b, precondition, known(a, b, host), comparesTraces);
        Equivalence outcome = EquivalenceCheck.decide(pair, options.solver(host), options.infers());
        Status status = switch (outcome) {
            case Equivalence.Equivalent _ -> Status.SUCCESS;
            case Equivalence.Different _ -> Status.PROGRAM_AT_FAULT;
            case Equivalence.Unknown _ -> Status.NO_ANSWER;
        };
        return new Result<>(
                status, Optional.of(new Answer(outcome, first.source(), second.source(), triple.symbols())), List.of());
    }

    /** That name would be a logical variable, and restrict nothing. */
    private static void refuseSecondInput(Triple triple, Assertion precondition, Program.Imperative other) {
        Optional<String> input =
                triple.tree().header().map(header -> header.input().text());
        if (input.isEmpty() || Assertions.variables(precondition).contains(input.get())) {
            return;
        }
        for (Assertion.Var variable : Assertions.freeMentions(precondition)) {
            if (variable.name().equals(other.header().orElseThrow().input().text())) {
                throw triple.refusal(new Diagnostic(
                                Diagnostic.Kind.UNBOUND_VARIABLE,
                                variable.span(),
                                "`" + variable.name() + "` is the second program's input")
                        .withHint("a precondition calls the input what the first program does: write `" + input.get()
                                + "`"));
            }
        }
    }

    private List<String> known(AnnotatedProgram a, AnnotatedProgram b, Host host) {
        Set<String> known = AnnotatedProgram.variablesOf(a.tree());
        known.addAll(AnnotatedProgram.variablesOf(b.tree()));
        List<String> names = observed.stream().map(String::strip).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw Refusal.usage(
                        Parameter.OBSERVED.advice(host, "%s: ") + "neither program has a variable `" + name + "`"
                                + Spelling.didYouMean(name, known)
                                        .map(hint -> "; " + hint)
                                        .orElse(""));
            }
        }
        return names;
    }
}
