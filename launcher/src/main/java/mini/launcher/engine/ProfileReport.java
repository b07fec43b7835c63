package mini.launcher.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import mini.language.tools.Profile;
import mini.language.tools.Profiler;
import mini.syntax.text.SourceText;
import mini.syntax.text.Wording;
import org.graalvm.polyglot.Context;

/** The table of {@code run --profile}. */
public final class ProfileReport {
    private static final int MAX_ROWS = 15;

    private final Profile profile;
    private final SourceText source;

    /** Starts the profiler. */
    public ProfileReport(Context context, SourceText source) {
        this.profile = requireNonNull(context.getEngine().getInstruments().get(Profiler.ID))
                .lookup(Profile.class);
        this.source = source;
    }

    private record Row(String label, long samples, long executions) {}

    public String text() {
        List<Profile.Entry> entries = profile.entries();
        long total = entries.stream().mapToLong(Profile.Entry::samples).sum();
        boolean hasFunctions =
                entries.stream().anyMatch(entry -> !entry.function().equals("main"));
        return "profile: " + Wording.count(total, "sample") + ", about one each millisecond\n"
                + table(
                        "line",
                        entries,
                        total,
                        entry -> entry.line() + " | "
                                + Wording.shorten(
                                        source.text(source.lineSpan(entry.line()))
                                                .strip()
                                                .replaceAll("\\p{Cc}", " "),
                                        70))
                + (hasFunctions
                        ? table(
                                "function",
                                entries,
                                total,
                                entry -> entry.function() + ", line " + entry.functionLine())
                        : "");
    }

    private static String table(
            String heading, List<Profile.Entry> entries, long total, Function<Profile.Entry, String> label) {
        Map<String, Row> rows = new TreeMap<>();
        for (Profile.Entry entry : entries) {
            String key = label.apply(entry);
            rows.merge(
                    key,
                    new Row(key, entry.samples(), entry.executions()),
                    (a, b) -> new Row(key, a.samples() + b.samples(), a.executions() + b.executions()));
        }
        return "%7s %15s  %s\n".formatted("time", "statements", heading)
                + rows.values().stream()
                        .sorted(Comparator.comparingLong(Row::samples)
                                .thenComparingLong(Row::executions)
                                .reversed())
                        .limit(MAX_ROWS)
                        .map(row -> String.format(
                                Locale.ROOT,
                                "%6.1f%% %,15d  %s\n",
                                100.0 * row.samples() / Math.max(1, total),
                                row.executions(),
                                row.label()))
                        .collect(joining());
    }
}
