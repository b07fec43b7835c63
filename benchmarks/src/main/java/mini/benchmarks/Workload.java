package mini.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import org.graalvm.polyglot.Source;

/**
 * A program in {@code workloads/}, with an input that takes the best peer about a second, a smaller one, and the output
 * for the smaller one, as the peers give it.
 */
public enum Workload {
    COUNT("miniimp", 1_000_000_000, 50_000_000, 1_250_000_025_000_000L),
    NESTED("miniimp", 20_000, 4_000, 15_424_398),
    GCD("miniimp", 5_000, 1_000, 4_449_880),
    COLLATZ("miniimp", 1_500_000, 100_000, 10_753_840),
    OVERFLOW("miniimp", 1_000_000_000, 20_000_000, 200_000_010_000_000L),
    FIB("minifun", 40, 32, 2_178_309),
    BINOMIAL("minifun", 30, 24, 2_704_156),
    TAK("minifun", 11, 8, 9),
    FOLD("minifun", 130_000_000, 5_000_000, 18_750_012_500_000L),
    TAILLOOP("minifun", 1_000_000_000, 50_000_000, 1_250_000_025_000_000L),
    CPS("minifun", 38, 28, 317_811),
    DEEP("minifun", 10_000_000, 1_000_000, 500_000_500_000L),
    FACTORIAL("miniimp", 60_000, 10_000, 531_950_728),
    NESTEDFOLD("minifun", 20_000, 3_000, 4_495_498_000L),
    ACKERMANN("minifun", 12, 9, 4_093),
    CHURCH("minifun", 540, 200, 2_706_600),
    LISTS("minifun", 45_000, 2_000, 2_666_666_000_000L),
    MONAD("minifun", 25, 18, 1_179_601),
    MUTUAL("minifun", 132, 80, 2_017),
    BIGREC("minifun", 27, 22, 971_141_562);

    public final String language;
    public final long input;
    public final long smallInput;
    public final long smallOutput;

    Workload(String language, long input, long smallInput, long smallOutput) {
        this.language = language;
        this.input = input;
        this.smallInput = smallInput;
        this.smallOutput = smallOutput;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Path file() {
        return Path.of("workloads", id() + "." + language);
    }

    Source source() {
        try {
            return Source.newBuilder(language, file().toFile()).build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    long checked(long output) {
        if (output != smallOutput) {
            throw new IllegalStateException(id() + " gave " + output + ", not " + smallOutput);
        }
        return output;
    }
}
