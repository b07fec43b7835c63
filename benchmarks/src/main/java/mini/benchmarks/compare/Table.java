package mini.benchmarks.compare;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** The comparison in Markdown. */
final class Table {
    private Table() {}

    static String of(List<Row> rows, List<Contender> present, List<Contender> missing) {
        StringBuilder out = new StringBuilder("| Workload | Input |");
        present.forEach(contender -> out.append(' ').append(contender.title).append(" |"));
        boolean hasBaseline = present.contains(Contender.BASELINE);
        out.append(hasBaseline ? " Native ÷ baseline |" : "").append(" Native ÷ best peer | Native MB |\n");
        out.append("|---|")
                .repeat("--:|", present.size() + (hasBaseline ? 4 : 3))
                .append('\n');
        rows.forEach(row -> out.append(line(row, present)));
        if (rows.stream().allMatch(row -> row.ratio().isPresent())) {
            double mean = Math.exp(rows.stream()
                    .mapToDouble(row -> Math.log(row.ratio().orElseThrow()))
                    .average()
                    .orElseThrow());
            out.append("\nGeometric mean of all " + rows.size() + " ratios to the best peer: " + decimal(mean) + ".\n");
        }
        missing.forEach(contender -> out.append("\nMissing: " + contender.title + ".\n"));
        return out.toString();
    }

    static String line(Row row, List<Contender> present) {
        StringBuilder out = new StringBuilder();
        boolean hasBaseline = present.contains(Contender.BASELINE);
        out.append(String.format(Locale.ROOT, "| %s | %,d |", row.workload().id(), row.workload().input));
        present.forEach(contender -> out.append(' ')
                .append(cell(requireNonNull(row.timings().get(contender))))
                .append(" |"));
        out.append(hasBaseline ? cell(row.ratioTo(Contender.BASELINE)) : "").append(cell(row.ratio()));
        out.append(
                row.timings().get(Contender.NATIVE) instanceof Timing.Finished finished
                        ? " " + finished.peakKilobytes() / 1024 + " |\n"
                        : " |\n");
        return out.toString();
    }

    private static String cell(OptionalDouble ratio) {
        return ratio.isPresent() ? " " + decimal(ratio.getAsDouble()) + " |" : " |";
    }

    private static String cell(Timing timing) {
        return switch (timing) {
            case Timing.Finished finished -> decimal(finished.seconds());
            case Timing.TooSlow slow -> "> " + slow.seconds();
            case Timing.NotWritten _ -> "–";
        };
    }

    static String decimal(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
