package mini.conform.compiler;

import java.math.BigInteger;
import java.util.Optional;
import mini.syntax.tree.Span;

/**
 * A test program that went wrong.
 *
 * @param input empty if the code was not run
 * @param place the instruction in the code at which it went wrong
 */
public record Failed(
        TestProgram testProgram,
        Symptom symptom,
        Optional<BigInteger> input,
        String actual,
        Optional<String> code,
        Optional<Span> place) {

    Failed as(Symptom diagnosis) {
        return new Failed(testProgram, diagnosis, input, actual, code, place);
    }

    Failed with(Trait trait) {
        return new Failed(testProgram.with(trait), symptom, input, actual, code, place);
    }

    boolean needsSpilling() {
        return testProgram.traits().contains(Trait.SPILLING);
    }

    Failed withRemark(String remark) {
        return new Failed(testProgram, symptom, input, actual + " (" + remark + ")", code, place);
    }
}
