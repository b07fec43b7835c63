package mini.core;

import java.math.BigInteger;
import java.util.Optional;
import mini.semantics.logic.Prover;

/** What a front end lends to the operations. The defaults suit one that has no engine, no options and no one to ask. */
public interface Host {
    Limits limits();

    /** Something faster than the rules to run programs on. */
    default Optional<Evaluator> engine() {
        return Optional.empty();
    }

    /** The input of a program that was given none. Unless it {@code isRequired}, nobody is kept waiting for it. */
    default Optional<BigInteger> input(boolean isRequired) {
        return Optional.empty();
    }

    /** For the conditions that the built-in solver leaves open. */
    default Prover prover() {
        return Prover.NONE;
    }

    default void emit(Event event) {}

    /** How this front end's user sets the parameter, if there is a way. Hints name nothing else. */
    default Optional<String> nameOf(Parameter parameter) {
        return Optional.empty();
    }
}
