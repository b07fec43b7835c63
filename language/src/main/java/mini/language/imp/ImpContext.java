package mini.language.imp;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.Option;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.Node;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import mini.language.runtime.Values;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionType;
import org.graalvm.options.OptionValues;

/** What Curly programs need from outside: somewhere to print, and the outcomes of {@code rand}. */
@Option.Group("miniimp")
final class ImpContext {
    @Option(
            name = "Seed",
            help = "Makes `rand` repeatable.",
            usageSyntax = "<integer>",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Long> SEED = new OptionKey<>(0L);

    @Option(
            name = "Choices",
            help = "The first outcomes of `rand`, in order.",
            usageSyntax = "3,-1,4",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<List<BigInteger>> CHOICES =
            new OptionKey<>(List.of(), new OptionType<>("integers", ImpContext::parseChoices));

    private static final ContextReference<ImpContext> REFERENCE = ContextReference.create(MiniImpLanguage.class);

    private final TruffleLanguage.Env env;
    private final Random random;
    private final Queue<BigInteger> choices;

    ImpContext(TruffleLanguage.Env env) {
        OptionValues options = env.getOptions();
        this.env = env;
        // Random's first outputs are alike for neighbouring seeds, so the seed is scrambled first.
        this.random = options.hasBeenSet(SEED)
                ? new Random(new SplittableRandom(options.get(SEED)).nextLong())
                : new Random();
        this.choices = new ConcurrentLinkedQueue<>(options.get(CHOICES));
    }

    private static List<BigInteger> parseChoices(String text) {
        return text.isEmpty()
                ? List.of()
                : Stream.of(text.split(",", -1)).map(Values::parseInteger).toList();
    }

    static ImpContext of(Node node) {
        return REFERENCE.get(node);
    }

    void print(String line) {
        try {
            env.out().write(line.getBytes(StandardCharsets.UTF_8));
        } catch (IOException | RuntimeException e) {
            throw asHostException(e);
        }
    }

    /** The stream is the embedder's, who gets its exception back. Any other would count as a fault in the language. */
    private RuntimeException asHostException(Exception exception) {
        try {
            return InteropLibrary.getUncached().throwException(env.asGuestValue(exception));
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    /** The next given choice, which may be out of range, or else a uniform one. */
    BigInteger choose(BigInteger low, BigInteger high) {
        BigInteger given = choices.poll();
        if (given != null) {
            return given;
        }
        BigInteger width = high.subtract(low);
        BigInteger offset;
        do {
            offset = new BigInteger(width.bitLength(), random);
        } while (offset.compareTo(width) > 0);
        return low.add(offset);
    }
}
