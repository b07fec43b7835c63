package mini.playground.teavm;

import java.util.Locale;

/**
 * The part of {@link java.util.Formatter} that the project uses: {@code s}, {@code d}, {@code x} and {@code X}, with an
 * index, the flags {@code - 0 ,} and a width. The whole one brings calendars, currencies and time zones with it.
 */
final class SmallFormatter {
    private SmallFormatter() {}

    static String format(String format, Object... arguments) {
        StringBuilder out = new StringBuilder();
        int next = 0;
        int at = 0;
        for (int percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', at)) {
            out.append(format, at, percent);
            at = percent + 1;
            while ("0123456789$-,".indexOf(format.charAt(at)) >= 0) {
                at++;
            }
            String options = format.substring(percent + 1, at);
            char conversion = format.charAt(at++);
            if (conversion == '%' || conversion == 'n') {
                out.append(conversion == '%' ? '%' : '\n');
                continue;
            }
            int dollar = options.indexOf('$');
            Object argument = arguments[dollar < 0 ? next++ : Integer.parseInt(options.substring(0, dollar)) - 1];
            out.append(laidOut(converted(conversion, argument), options.substring(dollar + 1)));
        }
        return out.append(format, at, format.length()).toString();
    }

    private static String converted(char conversion, Object argument) {
        return switch (conversion) {
            case 's', 'd' -> String.valueOf(argument);
            case 'x' -> Integer.toHexString((Integer) argument);
            case 'X' -> Integer.toHexString((Integer) argument).toUpperCase(Locale.ROOT);
            default -> throw new UnsupportedOperationException("%" + conversion + " is missing from SmallFormatter");
        };
    }

    private static String laidOut(String text, String options) {
        StringBuilder out = new StringBuilder(text);
        int firstDigit = text.startsWith("-") ? 1 : 0;
        for (int i = text.length() - 3; options.contains(",") && i > firstDigit; i -= 3) {
            out.insert(i, ',');
        }
        String width = options.replace(",", "").replace("-", "");
        int missing = width.isEmpty() ? 0 : Math.max(0, Integer.parseInt(width) - out.length());
        if (width.startsWith("0")) {
            return out.insert(firstDigit, "0".repeat(missing)).toString();
        }
        return options.contains("-") ? out + " ".repeat(missing) : " ".repeat(missing) + out;
    }
}
