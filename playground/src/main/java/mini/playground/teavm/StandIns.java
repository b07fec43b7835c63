package mini.playground.teavm;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SequencedMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * Methods of the JDK that the project calls and TeaVM's class library lacks, does otherwise or makes too large. One that stands in
 * for an instance method takes the receiver first. {@link UseStandIns} sends the calls here.
 */
public final class StandIns {
    private StandIns() {}

    public static String format(String format, Object[] arguments) {
        return SmallFormatter.format(format, arguments);
    }

    /** The project passes no locale but the root. */
    public static String format(Locale unused, String format, Object[] arguments) {
        return SmallFormatter.format(format, arguments);
    }

    public static String formatted(String format, Object[] arguments) {
        return SmallFormatter.format(format, arguments);
    }

    // TeaVM's own versions of these two take a fifth of the time that it takes to write a tree.

    public static String replace(String text, CharSequence target, CharSequence replacement) {
        return JavaScript.replace(text, target.toString(), replacement.toString());
    }

    public static String toLowerCase(String text, Locale unused) {
        return JavaScript.toLowerCase(text);
    }

    /** In the order that the JDK specifies. */
    public static void shuffle(List<?> list, Random random) {
        for (int i = list.size(); i > 1; i--) {
            Collections.swap(list, i - 1, random.nextInt(i));
        }
    }

    /** TeaVM's forgets what it has seen whenever its source pauses, as one from {@code flatMap} does. */
    public static <T> Stream<T> distinct(Stream<T> stream) {
        Set<T> seen = new HashSet<>();
        return stream.filter(seen::add);
    }

    // The same code runs on the JVM, where these two do refuse a change.

    public static <K, V> SequencedMap<K, V> unmodifiableSequencedMap(SequencedMap<K, V> map) {
        return map;
    }

    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, V> map) {
        return map;
    }
}
