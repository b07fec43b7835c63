package mini.core;

/** What an operation tells its host while it works. */
public sealed interface Event {
    /** A line that the program printed. */
    record Output(String line) implements Event {}

    /** The next line of a trace. A trace can be longer than the memory, so the result does not hold it. */
    record Step(Configuration configuration) implements Event {}

    record Progress(String status) implements Event {}
}
