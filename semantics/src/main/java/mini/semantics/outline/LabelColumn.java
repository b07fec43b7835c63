package mini.semantics.outline;

import java.util.List;
import java.util.function.UnaryOperator;
import mini.syntax.text.Wording;

/** Where the names of rules stand in a {@code .deriv} file. */
public final class LabelColumn {
    private static final int LAST = 72;

    private LabelColumn() {}

    /** For each of the lines, the spaces that bring its rule's name to their common column. */
    public static UnaryOperator<String> padding(List<String> lines) {
        int column = lines.stream()
                .mapToInt(Wording::width)
                .filter(width -> width <= LAST)
                .max()
                .orElse(0);
        return line -> " ".repeat(3 + Math.max(0, column - Wording.width(line)));
    }
}
