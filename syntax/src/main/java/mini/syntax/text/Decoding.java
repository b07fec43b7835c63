package mini.syntax.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Turns a file's bytes into text, whichever usual encoding it was saved in. */
public final class Decoding {
    /** Windows-1252 differs from Latin-1 only from 0x80 to 0x9F. A native image does not carry the charset. */
    private static final String WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    private Decoding() {}

    /** Empty if the bytes are not text. */
    public static Optional<String> decode(byte[] bytes) {
        String text = wide(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
        // Editors start some files with a byte-order mark, and DOS ended them with Ctrl-Z.
        int start = text.startsWith("\uFEFF") ? 1 : 0;
        text = text.substring(start, text.endsWith("\u001A") ? text.length() - 1 : text.length());
        return isBinary(text) ? Optional.empty() : Optional.of(text);
    }

    /** Whether {@link #decode} has to take the bytes for Windows-1252, which nothing in them confirms. */
    public static boolean isGuess(byte[] bytes) {
        return wide(bytes).isEmpty() && !narrow(bytes).equals(new String(bytes, StandardCharsets.UTF_8));
    }

    /**
     * The bytes with which to replace a file. They are UTF-8, unless the file's encoding was guessed: then each
     * character becomes the byte that it came from, which is right whatever the encoding was. Empty if something of
     * the original would be lost.
     */
    public static Optional<byte[]> encodeLike(byte[] original, String text) {
        if (!isGuess(original)) {
            boolean isWhole = wide(original)
                    .map(charset -> !new String(original, charset).contains("\uFFFD"))
                    .orElse(true);
            return isWhole ? Optional.of(text.getBytes(StandardCharsets.UTF_8)) : Optional.empty();
        }
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            int special = WINDOWS_1252.indexOf(text.charAt(i));
            int b = special >= 0 ? 0x80 + special : text.charAt(i);
            if (b > 0xFF) {
                return Optional.empty();
            }
            bytes[i] = (byte) b;
        }
        return Optional.of(bytes);
    }

    /** UTF-16 or UTF-32, by its byte-order mark or by where the zeros of its ASCII characters fall. */
    private static Optional<Charset> wide(byte[] bytes) {
        if (bytes.length < 2) {
            return Optional.empty();
        }
        int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        boolean twoZerosFollow = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
        if (mark == 0xFFFE) {
            return Optional.of(twoZerosFollow ? StandardCharsets.UTF_32LE : StandardCharsets.UTF_16LE);
        } else if (mark == 0xFEFF) {
            return Optional.of(StandardCharsets.UTF_16BE);
        } else if (mark == 0 && bytes.length >= 4 && bytes[2] == (byte) 0xFE && bytes[3] == (byte) 0xFF) {
            return Optional.of(StandardCharsets.UTF_32BE);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (bytes.length % 2 != 0 || Math.max(zeros[0], zeros[1]) * 4L <= bytes.length) {
            return Optional.empty();
        }
        return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    private static String narrow(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException _) {
            StringBuilder text = new StringBuilder(bytes.length);
            for (byte signed : bytes) {
                int b = signed & 0xFF;
                text.append(b >= 0x80 && b <= 0x9F ? WINDOWS_1252.charAt(b - 0x80) : (char) b);
            }
            return text.toString();
        }
    }

    private static boolean isBinary(String text) {
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == 0) {
                return true;
            }
            controls += c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
        }
        return controls > 1 && controls > text.length() / 20;
    }
}
