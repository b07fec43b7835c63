package mini.core;

import java.math.BigInteger;
import java.util.SequencedMap;

/** Runs programs. Each method throws {@link Refusal} if the program fails, and ignores the start's input. */
public interface Evaluator {
    /** The output of a program with a header. */
    BigInteger output(ParsedProgram program, Start start, BigInteger input, RunOptions options);

    /** The final state of an imperative program without a header. */
    SequencedMap<String, RuntimeValue> execute(ParsedProgram program, Start start, RunOptions options);

    /** The value of a functional program. */
    RuntimeValue evaluate(ParsedProgram program, Start start, RunOptions options);

    /** The value of an expression of an imperative language. */
    RuntimeValue evaluate(ParsedExpression expression, Start start, RunOptions options);
}
