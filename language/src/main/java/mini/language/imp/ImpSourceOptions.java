package mini.language.imp;

import com.oracle.truffle.api.Option;
import java.util.Arrays;
import java.util.Map;
import mini.language.runtime.Values;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionType;
import org.graalvm.options.OptionValues;

/** The options of one imperative source. They change its translation. */
@Option.Group("miniimp")
final class ImpSourceOptions {
    enum Integers {
        UNBOUNDED,
        WRAP32,
        TRAP32;

        static Integers named(String name) {
            return Arrays.stream(values())
                    .filter(integers -> integers.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("expected unbounded, wrap32 or trap32"));
        }
    }

    @Option(
            name = "Set",
            help = "The initial state.",
            usageSyntax = "x=3,y=5",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Map<String, Object>> SET =
            new OptionKey<>(Map.of(), new OptionType<>("state", Values::parseBindings));

    @Option(
            name = "Int",
            help = "The integers of a Curly program.",
            usageSyntax = "unbounded|wrap32|trap32",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Integers> INT =
            new OptionKey<>(Integers.UNBOUNDED, new OptionType<>("integers", Integers::named));

    @Option(
            name = "PropagateUninitialized",
            help = "Read an unset Curly variable as a value.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> PROPAGATE_UNINITIALIZED = new OptionKey<>(false);

    static final ImpSourceOptions DEFAULT = new ImpSourceOptions(Map.of(), Integers.UNBOUNDED, false);

    final Map<String, Object> state;
    final Integers integers;
    final boolean propagatesUninitialized;

    private ImpSourceOptions(Map<String, Object> state, Integers integers, boolean propagatesUninitialized) {
        this.state = state;
        this.integers = integers;
        this.propagatesUninitialized = propagatesUninitialized;
    }

    static ImpSourceOptions of(OptionValues values) {
        return new ImpSourceOptions(values.get(SET), values.get(INT), values.get(PROPAGATE_UNINITIALIZED));
    }

    ImpSourceOptions startingFrom(Map<String, Object> variables) {
        return new ImpSourceOptions(variables, integers, propagatesUninitialized);
    }
}
