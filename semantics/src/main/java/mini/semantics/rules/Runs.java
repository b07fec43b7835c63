package mini.semantics.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Phrase;

/**
 * Where small steps lead, along every path.
 *
 * @param ends the final configurations
 * @param stuck a configuration that is not final and takes no step
 * @param recurring a configuration that leads back to itself
 */
record Runs(List<Phrase> ends, Optional<Phrase> stuck, Optional<Phrase> recurring) {
    private record Visit(Phrase configuration, Iterator<Proof> steps) {}

    static Runs from(Phrase start, ProofSearch search, Calculus calculus) {
        List<Phrase> ends = new ArrayList<>();
        Map<Phrase, Boolean> onPath = new HashMap<>();
        ArrayDeque<Visit> path = new ArrayDeque<>();
        for (Phrase next = start; ; ) {
            Boolean seen = onPath.putIfAbsent(next, true);
            if (seen == null) {
                List<Proof> steps = search.proofs(Judgment.step(next, Phrase.Meta.HOLE));
                if (calculus.isFinal(next)) {
                    ends.add(next);
                } else if (steps.isEmpty()) {
                    return new Runs(ends, Optional.of(next), Optional.empty());
                }
                path.push(new Visit(next, steps.iterator()));
            } else if (seen) {
                return new Runs(ends, Optional.empty(), Optional.of(next));
            }
            while (!path.isEmpty() && !path.element().steps().hasNext()) {
                onPath.put(path.pop().configuration(), false);
            }
            if (path.isEmpty()) {
                return new Runs(ends, Optional.empty(), Optional.empty());
            }
            next = path.element().steps().next().judgment().result();
        }
    }
}
