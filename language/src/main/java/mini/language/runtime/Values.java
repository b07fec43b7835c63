package mini.language.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import mini.syntax.text.Numerals;
import mini.syntax.text.Wording;

/** Run-time values: a {@link Long}, a {@link BigInt}, a {@link Boolean}, {@link Uninitialized}, or a function. */
public final class Values {
    private Values() {}

    /** For a message. */
    @TruffleBoundary
    public static String show(Object value) {
        return switch (value) {
            case Long _, Boolean _ -> value.toString();
            case BigInt big -> Wording.integer(big.asBigInteger());
            case Uninitialized _ -> "uninitialized";
            default -> Wording.FUNCTION;
        };
    }

    public static boolean isInteger(Object value) {
        return value instanceof Long || value instanceof BigInt;
    }

    /** Reads the {@code Set} option: {@code x=3,done=true}. */
    public static Map<String, Object> parseBindings(String text) {
        Map<String, Object> bindings = new LinkedHashMap<>();
        for (String binding : text.isEmpty() ? new String[0] : text.split(",", -1)) {
            int equals = binding.indexOf('=');
            if (equals <= 0) {
                throw new IllegalArgumentException("expected NAME=VALUE, but found " + binding);
            }
            String value = binding.substring(equals + 1).strip();
            boolean isBoolean = value.equals("true") || value.equals("false");
            bindings.put(
                    binding.substring(0, equals).strip(),
                    isBoolean ? (Object) value.equals("true") : BigInt.narrow(parseInteger(value)));
        }
        return bindings;
    }

    public static BigInteger parseInteger(String text) {
        return Numerals.parse(text).orElseThrow(() -> new IllegalArgumentException("not an integer: " + text));
    }
}
