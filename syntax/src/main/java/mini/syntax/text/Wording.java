package mini.syntax.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;

/** Small helpers for the text of messages. */
public final class Wording {
    private Wording() {}

    public static String shorten(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int end = Character.isLowSurrogate(text.charAt(limit - 1)) ? limit - 2 : limit - 1;
        return text.substring(0, end) + "…";
    }

    /** {@code 1 step}, {@code 12,000 steps}. */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** {@code 2 s}, {@code 0.5 s}. */
    public static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    /** An integer of any size in a few characters. Converting a huge one to decimal would take minutes. */
    public static String integer(BigInteger value) {
        if (value.bitLength() <= 160) {
            return value.toString();
        }
        long digits = (long) (value.bitLength() * Math.log10(2)) + 1;
        return (value.signum() < 0 ? "-" : "") + "<about " + count(digits, "digit") + ">";
    }

    /** The number of terminal cells that the text takes. */
    public static int width(String text) {
        return text.codePoints().map(Wording::width).sum();
    }

    private static int width(int codePoint) {
        if (codePoint < 0x300) {
            return 1;
        }
        if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean kanaOrHangul =
                (codePoint >= 0x3040 && codePoint <= 0x30FF) || (codePoint >= 0xAC00 && codePoint <= 0xD7A3);
        return kanaOrHangul || Character.isIdeographic(codePoint) || Character.isEmojiPresentation(codePoint) ? 2 : 1;
    }
}
