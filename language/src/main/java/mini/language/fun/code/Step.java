package mini.language.fun.code;

/** A part of a {@link BasicBlock} that does not end it. */
public sealed interface Step {
    record Assign(int slot, Operand value, Place place) implements Step {}

    /** Makes the value of a global variable known to the functions that use it. */
    record Publish(Variable variable) implements Step {}

    /** The start of a statement that goes on over several blocks. */
    record Mark(Place place) implements Step {}
}
