package mini.conform;

import java.math.BigInteger;
import mini.syntax.tree.Program;

/** A program and its input, before it is written out. */
public record Sample(Program program, BigInteger input) {}
