package mini.conform;

import java.math.BigInteger;
import java.util.Optional;

/** The program under test. */
public interface Interpreter {
    /** What one run wrote and how that reads. */
    record Run(Answer answer, String out) {}

    Run run(String text, Optional<BigInteger> input);
}
