package mini.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import mini.benchmarks.Workload;

/** Times every contender on every workload, checks that they agree, and writes the table and the chart. */
public final class Compare {
    private static final int LIMIT_SECONDS = 6;
    private static final int RUNS = 3;

    /** A peer that takes this many times as long as the fastest so far cannot be the fastest, and is stopped. */
    private static final double HOPELESS = 1.5;

    private Compare() {}

    public static void main(String[] names) throws IOException, InterruptedException {
        List<Contender> present = new ArrayList<>();
        List<Contender> missing = new ArrayList<>();
        for (Contender contender :
                Stream.of(Contender.values()).filter(Contender::isWanted).toList()) {
            Process prepare = new ProcessBuilder("bash", "-c", contender.prepare)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            (prepare.waitFor() == 0 ? present : missing).add(contender);
        }
        missing.forEach(contender ->
                System.err.println("missing: " + contender.title + " (`" + contender.prepare + "` failed)"));

        List<Row> rows = new ArrayList<>();
        for (Workload workload : names.length == 0
                ? List.of(Workload.values())
                : Stream.of(names)
                        .map(name -> Workload.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList()) {
            rows.add(measure(workload, present));
            System.err.print(Table.line(rows.getLast(), present));
        }
        String table = Table.of(rows, present, missing);
        Files.writeString(Path.of("target/comparison.md"), table);
        Files.writeString(Path.of("target/comparison.svg"), Chart.of(rows));
        System.out.print(table);
        System.err.println("wrote benchmarks/target/comparison.md and comparison.svg");
    }

    private static Row measure(Workload workload, List<Contender> contenders) throws IOException, InterruptedException {
        Map<Contender, Timing> best = new EnumMap<>(Contender.class);
        Row row = new Row(workload, best);
        Set<String> outputs = new TreeSet<>();
        // Round by round, so that a noisy moment falls on all of them alike.
        for (int round = 0; round < RUNS; round++) {
            for (Contender contender : contenders) {
                if (round > 0 && !decidesARatio(contender, row)) {
                    continue;
                }
                double limit = contender.isPeer() ? Math.min(LIMIT_SECONDS, hopeless(row)) : LIMIT_SECONDS;
                Timing timing = Timing.of(contender, workload, Math.ceil(10 * limit) / 10);
                if (timing instanceof Timing.Finished finished) {
                    outputs.add(finished.output());
                }
                best.merge(contender, timing, Compare::faster);
            }
        }
        if (outputs.size() > 1) {
            throw new IllegalStateException("the outputs for " + workload.id() + " differ: " + outputs);
        }
        return row;
    }

    private static double hopeless(Row row) {
        return HOPELESS * row.seconds(row.bestPeer());
    }

    private static boolean decidesARatio(Contender contender, Row row) {
        return contender.isPeer()
                ? row.seconds(contender) < hopeless(row)
                : contender == Contender.NATIVE
                        || (contender == Contender.BASELINE
                                && row.seconds(contender) < HOPELESS * row.seconds(Contender.NATIVE));
    }

    private static Timing faster(Timing old, Timing next) {
        return old instanceof Timing.Finished a && next instanceof Timing.Finished b && b.seconds() < a.seconds()
                ? next
                : old;
    }
}
