package mini.launcher.command;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import mini.launcher.io.Choices;
import mini.syntax.text.Numerals;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads option values, and words the complaint about a bad one. */
public final class Converters {
    private Converters() {}

    public static void register(CommandLine commandLine) {
        for (CommandLine.Model.ArgSpec option : commandLine.getCommandSpec().args()) {
            for (Class<?> type : option.auxiliaryTypes()) {
                if (type.isEnum()) {
                    registerChoice(commandLine, type);
                }
            }
        }
        commandLine.registerConverter(Setting.class, Setting::parse);
        commandLine.registerConverter(Duration.class, Converters::seconds);
        commandLine.registerConverter(BigInteger.class, Converters::integer);
        commandLine.registerConverter(long.class, Converters::count);
        commandLine.registerConverter(Long.class, Converters::count);
    }

    private static <T> void registerChoice(CommandLine commandLine, Class<T> type) {
        commandLine.registerConverter(type, text -> choice(List.of(type.getEnumConstants()), text));
    }

    private static <T> T choice(List<T> values, String text) {
        return Choices.named(values, text)
                .orElseThrow(() -> new TypeConversionException("expected one of " + Choices.names(values)
                        + ", but found `" + text + "`" + Choices.suggestion(values, text)));
    }

    static BigInteger integer(String text) {
        return Numerals.parse(text).orElseThrow(() -> new TypeConversionException("`" + text + "` is not an integer"));
    }

    /** Every option of type {@code long} is a count or a limit. */
    private static long count(String text) {
        BigInteger count = integer(text.replace("_", ""));
        if (count.signum() < 0) {
            throw new TypeConversionException("it cannot be negative");
        }
        return count.min(BigInteger.valueOf(Long.MAX_VALUE / 2)).longValue();
    }

    private static Duration seconds(String text) {
        double seconds = text.matches("[0-9]+\\.?[0-9]*|\\.[0-9]+") ? Double.parseDouble(text) : 0;
        if (seconds <= 0) {
            throw new TypeConversionException("expected a positive number of seconds, but found `" + text + "`");
        }
        return Duration.ofMillis((long) Math.ceil(Math.min(seconds, Integer.MAX_VALUE) * 1000));
    }
}
