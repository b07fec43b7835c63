package mini.language.fun;

import com.oracle.truffle.api.Option;
import java.util.Map;
import mini.language.runtime.Values;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionType;

/** The options of one functional source. They change its translation. */
@Option.Group("minifun")
final class FunSourceOptions {
    @Option(
            name = "Set",
            help = "The initial environment.",
            usageSyntax = "x=3,y=true",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Map<String, Object>> SET =
            new OptionKey<>(Map.of(), new OptionType<>("environment", Values::parseBindings));

    private FunSourceOptions() {}
}
