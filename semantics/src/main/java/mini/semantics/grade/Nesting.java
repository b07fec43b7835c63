package mini.semantics.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mini.semantics.outline.Line;
import mini.semantics.outline.Unreadable;

/** Finds each line's depth from its indentation, which need not be even, so long as it has one reading. */
final class Nesting {
    private static final List<Integer> TAB_WIDTHS = List.of(4, 8, 2);

    /** {@code derive} numbers the levels of a deep outline, instead of indenting further. */
    private static final Pattern LEVEL = Pattern.compile("\\((\\d{2,7})\\) ");

    private static final int INDENTED_LEVELS = 24;

    /** The conclusion is at depth 0. */
    record Placed(Line line, int depth) {}

    private Nesting() {}

    /** Throws {@link Unreadable} where the nesting is ambiguous. */
    static List<Placed> of(List<Line> lines) {
        if (lines.stream().noneMatch(line -> line.margin().contains("\t"))) {
            return place(lines, TAB_WIDTHS.getFirst());
        }
        List<List<Placed>> readings = new ArrayList<>();
        List<Unreadable> failures = new ArrayList<>();
        for (int width : TAB_WIDTHS) {
            try {
                readings.add(place(lines, width));
            } catch (Unreadable failure) {
                failures.add(failure);
            }
        }
        if (readings.isEmpty()) {
            throw failures.getFirst();
        }
        for (int i = 0; i < lines.size(); i++) {
            for (List<Placed> other : readings) {
                if (other.get(i).depth() != readings.getFirst().get(i).depth()) {
                    throw new Unreadable(
                            lines.get(i).span(),
                            "the nesting is ambiguous, since it depends on the width of a tab: indent with tabs or with spaces, not both");
                }
            }
        }
        return readings.getFirst();
    }

    private static List<Placed> place(List<Line> lines, int tabWidth) {
        List<Placed> placed = new ArrayList<>();
        List<Line> open = new ArrayList<>();
        for (Line line : lines) {
            Matcher level = LEVEL.matcher(line.text());
            int stated = open.size() >= INDENTED_LEVELS && level.lookingAt() ? Integer.parseInt(level.group(1)) - 1 : 0;
            boolean numbered = stated >= INDENTED_LEVELS && stated <= open.size();
            int depth = numbered ? stated : depth(line, open, tabWidth);
            open.subList(depth, open.size()).clear();
            open.add(line);
            placed.add(new Placed(numbered ? line.from(level.end()) : line, depth));
        }
        return placed;
    }

    private static int depth(Line line, List<Line> open, int tabWidth) {
        int column = line.indentation(tabWidth);
        int depth = 0;
        while (depth < open.size() && open.get(depth).indentation(tabWidth) < column) {
            depth++;
        }
        // Between two open levels it could belong to either, unless the outer is the conclusion, which has no siblings.
        if (depth > 1 && depth < open.size() && open.get(depth).indentation(tabWidth) > column) {
            throw new Unreadable(
                    line.span(),
                    "the nesting is ambiguous: line this up with line "
                            + open.get(depth - 1).number() + " or with line "
                            + open.get(depth).number());
        }
        return depth;
    }
}
