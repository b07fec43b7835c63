package mini.benchmarks.compare;

import java.util.List;

/** The comparison in SVG: for each workload, native mini's time beside the best peer's. */
final class Chart {
    private static final int LEFT = 90;
    private static final int TOP = 40;
    private static final int ROW = 38;
    private static final int BAR = 14;
    private static final int LONGEST_BAR = 440;

    private Chart() {}

    static String of(List<Row> all) {
        List<Row> rows = all.stream().filter(row -> row.ratio().isPresent()).toList();
        double longest = rows.stream()
                .mapToDouble(row -> Math.max(row.seconds(Contender.NATIVE), row.seconds(row.bestPeer())))
                .max()
                .orElse(1);
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" width="700" height="%d" font-family="sans-serif" font-size="12">
                <rect width="100%%" height="100%%" fill="white"/>
                <text x="10" y="22" font-size="14">Whole-process seconds: native mini and the fastest peer with exact integers</text>
                """.formatted(TOP + ROW * rows.size()));
        int y = TOP;
        for (Row row : rows) {
            svg.append("<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%s</text>\n"
                    .formatted(LEFT - 8, y + BAR + 4, row.workload().id()));
            svg.append(bar(row, Contender.NATIVE, y, longest, "#1f6feb"))
                    .append(bar(row, row.bestPeer(), y + BAR + 1, longest, "#b0b7c0"));
            y += ROW;
        }
        return svg + "</svg>\n";
    }

    private static String bar(Row row, Contender contender, int y, double longest, String colour) {
        long width = Math.round(LONGEST_BAR * row.seconds(contender) / longest);
        return "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/><text x=\"%d\" y=\"%d\">%s %s</text>\n"
                .formatted(
                        LEFT,
                        y,
                        width,
                        BAR,
                        colour,
                        LEFT + width + 6,
                        y + BAR - 3,
                        Table.decimal(row.seconds(contender)),
                        contender.title);
    }
}
