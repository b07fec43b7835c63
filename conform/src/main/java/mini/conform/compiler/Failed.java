package mini.conform.compiler;

import java.math.BigInteger;
import java.util.Optional;
import mini.syntax.tree.Span;

/**
 * A trial that went wrong.
 *
 * @param input empty if the code was not run
 * @param place the instruction in the code at which it went wrong
 */
public record Failed(
        Trial trial,
        Symptom symptom,
        Optional<BigInteger> input,
        String actual,
        Optional<String> code,
        Optional<Span> place) {

    Failed as(Symptom diagnosis) {
        return new Failed(trial, diagnosis, input, actual, code, place);
    }

    Failed with(Trait trait) {
        return new Failed(trial.with(trait), symptom, input, actual, code, place);
    }

    boolean needsSpilling() {
        return trial.traits().contains(Trait.SPILLING);
    }

    Failed withRemark(String remark) {
        return new Failed(trial, symptom, input, actual + " (" + remark + ")", code, place);
    }
}
