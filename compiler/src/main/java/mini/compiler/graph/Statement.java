package mini.compiler.graph;

import java.util.List;
import java.util.Optional;
import mini.syntax.tree.Span;

/** What a block holds: a statement of MiniImp over variables, or an instruction of MiniRISC over registers. */
public interface Statement {
    List<String> reads();

    /** It is written after everything has been read. */
    Optional<String> writes();

    Span span();

    String text();
}
