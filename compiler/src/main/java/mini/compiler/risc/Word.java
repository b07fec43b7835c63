package mini.compiler.risc;

import java.util.ArrayList;
import java.util.List;
import mini.syntax.text.Cancellation;
import mini.syntax.tree.Span;

/** A label, a mnemonic or an operand. The colon that ends a label is part of its span, but not of its text. */
record Word(String text, boolean hasColon, Span span) {
    private static final List<String> SEPARATORS = List.of("=>", "->", "⇒", "→", ",");
    private static final List<String> COMMENTS = List.of("//", "#", ";");

    /** The lines that have words. Arrows and commas count as white space. */
    static List<List<Word>> lines(String text) {
        List<List<Word>> lines = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            Cancellation.poll();
            int end = endOfLine(text, start);
            List<Word> words = words(text, start, end);
            if (!words.isEmpty()) {
                lines.add(words);
            }
            start = end + 1;
        }
        return lines;
    }

    /** The words of a comment that follows this word and starts with a semicolon. */
    List<Word> afterSemicolon(String source) {
        int at = afterSpace(source, span.end());
        return source.startsWith(";", at) ? words(source, at + 1, endOfLine(source, at)) : List.of();
    }

    private static int endOfLine(String text, int from) {
        int end = from;
        while (end < text.length() && !isLineBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static int afterSpace(String text, int from) {
        int end = from;
        while (end < text.length() && isSpace(text.charAt(end)) && !isLineBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }

    private static List<Word> words(String text, int from, int to) {
        List<Word> words = new ArrayList<>();
        int at = from;
        while (at < to && lengthOfAny(COMMENTS, text, at) == 0) {
            int gap = gap(text, at);
            if (gap > 0) {
                at += gap;
                continue;
            }
            int start = at;
            while (at < to && text.charAt(at) != ':' && gap(text, at) == 0 && lengthOfAny(COMMENTS, text, at) == 0) {
                at++;
            }
            String word = text.substring(start, at);
            int colon = afterSpace(text, at);
            boolean hasColon = colon < to && text.charAt(colon) == ':';
            at = hasColon ? colon + 1 : at;
            words.add(new Word(word, hasColon, new Span(start, at)));
        }
        return words;
    }

    private static int gap(String text, int at) {
        return isSpace(text.charAt(at)) ? 1 : lengthOfAny(SEPARATORS, text, at);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || c == '\u00A0' || c == '\uFEFF';
    }

    private static int lengthOfAny(List<String> marks, String text, int at) {
        if (!Character.isLetterOrDigit(text.charAt(at))) {
            for (String mark : marks) {
                if (text.startsWith(mark, at)) {
                    return mark.length();
                }
            }
        }
        return 0;
    }
}
