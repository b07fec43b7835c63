package mini.syntax.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST_NAME = 40;

    private Spelling() {}

    /** The nearest candidate, if it differs only in letter case or in about one edit for every three letters. */
    public static Optional<String> nearest(String name, Iterable<String> candidates) {
        if (name.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String best = null;
        int bestDistance = (name.length() + 1) / 4 + 1;
        for (String candidate : candidates) {
            if (!candidate.equals(name) && Math.abs(candidate.length() - name.length()) < bestDistance) {
                int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    public static Optional<String> didYouMean(String name, Iterable<String> candidates) {
        return nearest(name, candidates).map(near -> "did you mean `" + near + "`?");
    }

    /** For an error at a name: adds the nearest candidate, if there is one, as its hint and its fix. */
    public static Diagnostic corrected(Diagnostic error, String name, Iterable<String> candidates) {
        return nearest(name, candidates)
                .map(near -> error.withHint(didYouMean(name, List.of(near))).withFix(error.span(), near))
                .orElse(error);
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
