package mini.conform.compiler;

import java.math.BigInteger;
import mini.conform.Interpreter;

/** Someone's compiler. It either writes MiniRISC, or runs what it has compiled and prints the result. */
public interface CompilerUnderTest {
    sealed interface Output {}

    record Code(String text) implements Output {}

    /** It ended well, but wrote no file. */
    record NoFile(Interpreter.Run run) implements Output {}

    /** It wrote a file that is not text, or is huge. */
    record Unreadable(String reason) implements Output {}

    /** It printed an answer, or it failed. */
    record Ran(Interpreter.Run run) implements Output {}

    boolean writesCode();

    /** One that writes code ignores the input. */
    Output compile(String program, int registers, BigInteger input);
}
