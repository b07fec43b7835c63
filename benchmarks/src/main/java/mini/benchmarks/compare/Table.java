package mini.benchmarks.compare;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;

/** The comparison in Markdown. */
final class Table {
    private Table() {}

    static String of(List<Row> rows, List<Contender> present, List<Contender> missing) {
        StringBuilder out = new StringBuilder("| Workload | Input |");
        present.forEach(contender -> out.append(' ').append(contender.title).append(" |"));
        out.append(" Native ÷ best peer | Native MB |\n|---|" + "--:|".repeat(present.size() + 3) + "\n");
        for (Row row : rows) {
            out.append(String.format(Locale.ROOT, "| %s | %,d |", row.workload().id(), row.workload().input));
            present.forEach(contender -> out.append(' ')
                    .append(cell(requireNonNull(row.timings().get(contender))))
                    .append(" |"));
            out.append(row.ratio().isPresent() ? " " + decimal(row.ratio().getAsDouble()) + " |" : " |");
            out.append(
                    row.timings().get(Contender.NATIVE) instanceof Timing.Finished finished
                            ? " " + finished.peakKilobytes() / 1024 + " |\n"
                            : " |\n");
        }
        List<Row> inMean =
                rows.stream().filter(row -> row.workload().isInMean()).toList();
        if (!inMean.isEmpty() && inMean.stream().allMatch(row -> row.ratio().isPresent())) {
            double mean = Math.exp(inMean.stream()
                    .mapToDouble(row -> Math.log(row.ratio().orElseThrow()))
                    .average()
                    .orElseThrow());
            out.append("\nGeometric mean of the ratios, without cps, deep and factorial: " + decimal(mean) + ".\n");
        }
        missing.forEach(contender -> out.append("\nMissing: " + contender.title + ".\n"));
        return out.toString();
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
