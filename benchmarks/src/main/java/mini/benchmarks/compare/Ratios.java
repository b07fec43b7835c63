package mini.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Pairs of processes, timed in turn: start-up, growth with size, one loop in three languages, and two forms of closure. */
public final class Ratios {
    private static final int LIMIT_SECONDS = 120;
    private static final String MINI = "\"$MINI_NATIVE\" ";
    private static final String COUNTED = "500000000500000000";

    /** {@code output} is a part of what the command must print. */
    private record Side(String title, String command, String output) {}

    private record Pair(Side first, Side second, int runs) {}

    private static final Side NODE = new Side("`node -e 0`", "node -e 0", "");
    private static final Side LOOP = new Side("in MiniImp", MINI + "workloads/count.miniimp 1000000000", COUNTED);

    private static final List<Pair> PAIRS = List.of(
            new Pair(new Side("Native start-up", MINI + "../examples/sum.miniimp 10", "55"), NODE, 20),
            new Pair(new Side("JVM start-up", "../mini ../examples/sum.miniimp 10", "55"), NODE, 5),
            new Pair(new Side("JVM `check`, without Truffle", "../mini check ../examples/sum.miniimp", "ok"), NODE, 5),
            new Pair(
                    new Side("10⁹ turns as tail calls", MINI + "workloads/tailloop.minifun 1000000000", COUNTED),
                    LOOP,
                    5),
            new Pair(new Side("10⁹ turns in Curly", MINI + "workloads/count.c --set n=1000000000", COUNTED), LOOP, 5),
            new Pair(
                    new Side("Recursion 10⁷ deep", MINI + "workloads/deep.minifun 10000000", "50000005000000"),
                    new Side("10⁶ deep", MINI + "workloads/deep.minifun 1000000", "500000500000"),
                    3),
            frames("cps", 38, "39088169"),
            frames("lists", 20_000, "1436666660000000"),
            new Pair(euclid("`explore`, Euclid from 10⁶ pairs", 1000), euclid("from 10⁵ pairs", 316), 3));

    private Ratios() {}

    private static Pair frames(String workload, int input, String output) {
        String run = MINI + "workloads/" + workload + ".minifun " + input;
        String option = "env MINI_ENGINE_OPTIONS=minifun.CompactClosures=false ";
        return new Pair(
                new Side(workload + ", every closure a frame", option + run, output),
                new Side("compact closures", run, output),
                3);
    }

    /** Each is beside the baseline if there is one, and otherwise beside Node's start-up. */
    private static List<Pair> longPrograms() throws IOException {
        return List.of(
                longProgram("assignments", "miniimp", "def main with input x output x as", "x := (x + 3) * 1 - 2;", ""),
                longProgram("definitions", "minifun", "fun x =>", "let x = (x + 3) * 1 - 2 in", "x"),
                longProgram("functions", "minifun", "fun x =>", "let f y = y + 1 in let x = f x in", "x"));
    }

    private static Pair longProgram(String what, String language, String first, String line, String last)
            throws IOException {
        Path file = Path.of("target", what + "." + language);
        Files.writeString(file, first + "\n" + (line + "\n").repeat(10_000) + last);
        Side baseline = new Side("baseline", "\"$MINI_BASELINE\" " + file + " 0", "10000");
        return new Pair(
                new Side("10,000 lines of " + what, MINI + file + " 0", "10000"),
                Contender.BASELINE.isWanted() ? baseline : NODE,
                10);
    }

    private static Side euclid(String title, int bound) {
        String program =
                "a = rand(1, #); b = rand(1, #); while (a != b) { if (a > b) a = a - b; else b = b - a; } print(a);";
        return new Side(
                title, MINI + "explore -e '" + program.replace("#", "" + bound) + "'", "{\"a\":" + bound + "}]");
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println("| What | Seconds | MB | Against | Seconds | Ratio |\n|---|--:|--:|---|--:|--:|");
        for (Pair pair : Stream.concat(PAIRS.stream(), longPrograms().stream()).toList()) {
            List<Timing.Finished> first = new ArrayList<>();
            List<Timing.Finished> second = new ArrayList<>();
            for (int run = 0; run < pair.runs(); run++) {
                first.add(time(pair.first()));
                second.add(time(pair.second()));
            }
            Timing.Finished a = Collections.min(first, Comparator.comparingDouble(Timing.Finished::seconds));
            Timing.Finished b = Collections.min(second, Comparator.comparingDouble(Timing.Finished::seconds));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.3f | %d | %s | %.3f | %.2f |%n",
                    pair.first().title(),
                    a.seconds(),
                    a.peakKilobytes() / 1024,
                    pair.second().title(),
                    b.seconds(),
                    a.seconds() / b.seconds());
        }
    }

    private static Timing.Finished time(Side side) throws IOException, InterruptedException {
        Timing timing = Timing.of(side.command(), LIMIT_SECONDS);
        if (timing instanceof Timing.Finished finished && finished.output().contains(side.output())) {
            return finished;
        }
        throw new IllegalStateException(side.title() + " gave " + timing);
    }
}
