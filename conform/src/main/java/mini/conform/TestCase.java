package mini.conform;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;

/** A program as the interpreter gets it, with the rules' answer and the forms that it relies on. Curly takes no input. */
public record TestCase(String text, Optional<BigInteger> input, Answer expected, Set<Construct> forms) {}
