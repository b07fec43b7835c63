package mini.compiler.risc;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    /** A usual pair of names. It is guessed only if all registers match {@code registers}. */
    private record Dialect(String input, String output, String registers) {
        boolean fits(Set<String> names, Given given) {
            boolean isMentioned = names.contains(input) || names.contains(output);
            return isMentioned
                    && names.stream()
                            .filter(name -> !given.input().equals(Optional.of(name))
                                    && !given.output().equals(Optional.of(name)))
                            .allMatch(name -> registers.isEmpty() || name.matches(registers));
        }
    }

    /** The last two come last, and ask for more, because their names are ordinary registers elsewhere. */
    private static final List<Dialect> DIALECTS = List.of(
            new Dialect(IN, OUT, ""),
            new Dialect("r_in", "r_out", ""),
            new Dialect("rin", "rout", ""),
            new Dialect("0", "1", "-?[0-9]+"),
            new Dialect("r0", "r1", "r([0-9]+|[A-Za-z])"));

    /** Nothing if a register was not given and the listing has none of the usual names. */
    public static Optional<Convention> of(Listing listing, Given given) {
        Set<String> names = listing.registers().keySet();
        Optional<Dialect> dialect = names.isEmpty()
                ? Optional.of(DIALECTS.getFirst())
                : DIALECTS.stream().filter(it -> it.fits(names, given)).findFirst();
        boolean fallsThrough = given.fallsThrough() || !listing.labels().contains(Listing.MAIN);
        Optional<String> input = given.input().or(() -> dialect.map(Dialect::input));
        Optional<String> output = given.output().or(() -> dialect.map(Dialect::output));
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
