package mini.semantics.infer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Query;

/**
 * A loop as a proof sees it.
 *
 * @param placeholder stands in queries for the invariant that is sought, at the head of the loop
 * @param inside the head, once the test has succeeded
 * @param end the end of the body
 * @param variables those that an invariant may name
 * @param changed those that the proof forgets at the head
 */
public record Loop(
        Prop placeholder,
        Point entry,
        Point inside,
        Point end,
        List<String> variables,
        Set<String> changed,
        Prop test,
        Samples samples) {
    /** How a place is reached, and the values of the variables there. */
    public record Point(Query reached, Map<String, Polynomial> values) {}

    List<String> changing() {
        return variables.stream().filter(changed::contains).toList();
    }

    /** Those that stay as they are come first. */
    List<String> fixedFirst() {
        return variables.stream()
                .sorted((a, b) -> Boolean.compare(changed.contains(a), changed.contains(b)))
                .toList();
    }
}
