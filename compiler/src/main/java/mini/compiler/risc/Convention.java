package mini.compiler.risc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Wording;
import mini.syntax.tree.Span;

/** What the text of a listing does not say: where its input and output are, and whether a list runs into the next. */
public record Convention(String input, String output, boolean fallsThrough) {
    public static final String IN = "in";
    public static final String OUT = "out";

    /** What the user has said. The rest is guessed. */
    public record Given(Optional<String> input, Optional<String> output, boolean fallsThrough) {
        public static final Given NOTHING = new Given(Optional.empty(), Optional.empty(), false);
    }

    private record Pair(String input, String output) {}

    /** Such as {@code in}, {@code r_out}, {@code $in} and {@code ROUT}. */
    private static final Pattern NAMED = Pattern.compile("([$%]?(?:[rR]_?)?)(?:(in|out)|(In|Out)|IN|OUT)");

    /** Code may mention only one of the two. The other is spelt in the same way. */
    private static Optional<Pair> named(Set<String> names) {
        return names.stream()
                .map(NAMED::matcher)
                .filter(Matcher::matches)
                .min(Comparator.comparingInt(name -> name.group(1).length()))
                .map(name -> {
                    String prefix = name.group(1);
                    return name.group(2) != null
                            ? new Pair(prefix + IN, prefix + OUT)
                            : name.group(3) != null
                                    ? new Pair(prefix + "In", prefix + "Out")
                                    : new Pair(prefix + "IN", prefix + "OUT");
                });
    }

    /** Its names are ordinary registers elsewhere, so all those that were not given must match {@code others}. */
    private static Optional<Pair> numbered(Pair pair, String others, Set<String> names, Given given) {
        boolean isMentioned = names.contains(pair.input()) || names.contains(pair.output());
        boolean allMatch = names.stream()
                .filter(name -> !given.input().equals(Optional.of(name))
                        && !given.output().equals(Optional.of(name)))
                .allMatch(name -> name.matches(others));
        return Optional.of(pair).filter(_ -> isMentioned && allMatch);
    }

    /** Nothing if a register was not given and the listing has none of the usual names. */
    public static Optional<Convention> of(Listing listing, Given given) {
        Set<String> names = listing.registers().keySet();
        Optional<Pair> guess = named(names.isEmpty() ? Set.of(IN) : names)
                .or(() -> numbered(new Pair("0", "1"), "-?[0-9]+", names, given))
                .or(() -> numbered(new Pair("r0", "r1"), "r([0-9]+|[A-Za-z])", names, given));
        boolean fallsThrough = given.fallsThrough() || listing.entry().isEmpty();
        Optional<String> input = given.input().or(() -> guess.map(Pair::input));
        Optional<String> output = given.output().or(() -> guess.map(Pair::output));
        return input.flatMap(in -> output.map(out -> new Convention(in, out, fallsThrough)));
    }

    /** An error at the first register too many. The input and the output count, even if the code never names them. */
    public Optional<Diagnostic> checkLimit(Listing listing, int limit) {
        Map<String, Instruction> mentions = listing.registers();
        Set<String> distinct = new LinkedHashSet<>(List.of(input, output));
        distinct.addAll(mentions.keySet());
        if (distinct.size() <= limit) {
            return Optional.empty();
        }
        List<String> all = new ArrayList<>(distinct);
        Instruction first = mentions.get(all.get(limit));
        String message = "the code uses " + Wording.count(all.size(), "register") + ", but only " + limit
                + (limit == 1 ? " is" : " are") + " allowed";
        return Optional.of(Diagnostic.syntax(first == null ? Span.NONE : first.span(), message)
                .withHint(Listing.quoted(all.get(limit)) + " is the first too many; " + Listing.quoted(input) + " and "
                        + Listing.quoted(output) + " count"));
    }
}
