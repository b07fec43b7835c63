package mini.compiler.machine;

import java.math.BigInteger;
import mini.compiler.risc.Instruction;

/** An instruction that has run, the label of its list, and what it did. */
public record Step(String label, Instruction instruction, Effect effect) {
    public sealed interface Effect {}

    public record Nothing() implements Effect {}

    public record Wrote(String register, BigInteger value) implements Effect {}

    public record Stored(BigInteger address, BigInteger value) implements Effect {}

    public record Jumped(String label) implements Effect {}
}
