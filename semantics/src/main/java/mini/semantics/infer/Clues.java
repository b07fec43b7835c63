package mini.semantics.infer;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Prop;
import mini.syntax.assertion.Assertion;

/**
 * What a program's text suggests about its invariants.
 *
 * @param reader gives the meaning of an assertion, with an unknown for each variable
 * @param assertions the conjuncts of the postcondition and of the other assertions
 * @param tests the conditions of the commands
 * @param assignments each {@code x := a} as the equation {@code x = a}
 * @param isLinear whether neither the program nor its assertions multiply variables
 */
public record Clues(
        Atoms atoms,
        Function<Assertion, Prop> reader,
        List<Assertion> assertions,
        List<Assertion> tests,
        List<Assertion> assignments,
        List<BigInteger> numbers,
        boolean isLinear) {}
