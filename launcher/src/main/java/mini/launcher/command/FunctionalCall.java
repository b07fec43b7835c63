package mini.launcher.command;

import java.math.BigInteger;
import java.util.Optional;
import mini.launcher.io.Streams;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;

/** A functional program as the rules see it: applied to the input, if it is a function and there is one. */
record FunctionalCall(Term program, Optional<BigInteger> input, Language language) {
    /** How long the program may take to show that it is a function. Past that, a given input is taken to mean so. */
    private static final long PROBE_STEPS = 200_000;

    static FunctionalCall of(
            Loaded loaded,
            ProgramArguments arguments,
            FunRules.Binding binding,
            boolean inputIsRequired,
            Streams streams) {
        Term program = ((Program.Functional) loaded.program()).body();
        Language language = loaded.language();
        Optional<BigInteger> input = arguments.givenInput();
        if (language == Language.MINIFUN || input.isPresent()) {
            try {
                Value value = FunRules.of(
                                language,
                                binding,
                                DerivationSearch.resultOnly(inputIsRequired ? Long.MAX_VALUE : PROBE_STEPS))
                        .run(program, arguments.initialEnvironment());
                if (value instanceof Value.Int || value instanceof Value.Bool) {
                    input = Optional.empty();
                } else {
                    input = inputIsRequired ? Optional.of(arguments.input(streams)) : arguments.inputIfAny(streams);
                }
            } catch (Stuck stuck) {
                input = input.filter(_ -> stuck.reason().kind() == Diagnostic.Kind.LIMIT);
            }
        }
        return new FunctionalCall(program, input, language);
    }

    Term term() {
        return input.<Term>map(n -> new Term.Apply(program, new Term.Num(n, Span.NONE), program.span()))
                .orElse(program);
    }

    /** A MiniFun function must map the input to an integer. */
    void checkResult(Value result) {
        if (input.isPresent() && language == Language.MINIFUN && !(result instanceof Value.Int)) {
            throw new Stuck(Faults.wrongResult(Wording.integer(input.get()), result.show(), program.span()));
        }
    }
}
