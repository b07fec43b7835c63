package mini.syntax.print;

import java.math.BigInteger;
import mini.syntax.tree.Span;

/** Where a printer writes. The printer says where lines may break; the layout decides whether they do. */
public interface Layout {
    void text(String text);

    /** A space or a new line. */
    void line();

    /** Nothing or a new line. */
    default void tightLine() {}

    /** A new line wherever lines are possible. */
    default void hardLine() {
        line();
    }

    /** Starts a part whose own breaks are all taken or, if it fits on the line, none. */
    default void beginGroup() {}

    default void endGroup() {}

    default void indent() {}

    default void dedent() {}

    default void number(BigInteger value, Span span) {
        text(value.toString());
    }
}
