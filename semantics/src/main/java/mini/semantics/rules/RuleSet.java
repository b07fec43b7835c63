package mini.semantics.rules;

import java.util.ArrayList;
import java.util.List;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Judgment;

/** The rules of one calculus: a course's, or those with a file's changes. */
public record RuleSet(Calculus calculus, List<Rule> rules) {
    /** The rules that may conclude the goal. */
    public List<Rule> candidates(Judgment goal) {
        List<Rule> candidates = new ArrayList<>(2);
        for (Rule rule : rules) {
            if (rule.mayConclude(goal)) {
                candidates.add(rule);
            }
        }
        return candidates;
    }

    public List<String> names() {
        return rules.stream().map(Rule::name).distinct().toList();
    }
}
