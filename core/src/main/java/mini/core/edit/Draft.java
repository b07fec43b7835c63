package mini.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.core.Refusal;
import mini.semantics.grade.Claim;
import mini.semantics.grade.Submission;
import mini.semantics.outline.Heading;
import mini.semantics.outline.JudgmentFile;
import mini.semantics.outline.Line;
import mini.semantics.outline.Unreadable;
import mini.semantics.rules.RuleFile;
import mini.semantics.rules.RuleSet;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/** A {@code .deriv} file as an editor sees it: read but not marked, since marking a trace can take seconds. */
record Draft(SourceText source, Submission submission) {
    /** A line of the tree, or a row of the trace, which has depth 0. */
    record Entry(Line line, int depth, Optional<String> label) {}

    /** Throws {@link Refusal}. */
    static Draft read(SourceText source) {
        try {
            return new Draft(source, Submission.read(source, Heading.NONE));
        } catch (Unreadable unreadable) {
            throw Refusal.usage(unreadable.reason().message());
        }
    }

    RuleSet rules() {
        return RuleFile.rulesOf(submission.calculus(), Optional.empty());
    }

    /** In the order of the file. */
    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        submission.tree().ifPresent(root -> collect(root, 0, entries));
        submission.trace().forEach(row -> entries.add(new Entry(row.line(), 0, row.label())));
        return entries;
    }

    /** The dots of a folded line are a premise on that same line. */
    private static void collect(Claim claim, int depth, List<Entry> entries) {
        entries.add(new Entry(claim.line(), depth, claim.label()));
        claim.premises().stream()
                .filter(premise -> premise.line().number() != claim.line().number())
                .forEach(premise -> collect(premise, depth + 1, entries));
    }

    /** The names that it defines, such as {@code σ₁}. */
    List<Symbol> symbols() {
        Span everywhere = new Span(0, source.text().length());
        return JudgmentFile.ofDerivation(source, Heading.NONE).definedNames().stream()
                .map(it -> new Symbol(
                        source.text(it.definition()), Optional.of(it.definition()), it.occurrences(), everywhere))
                .toList();
    }
}
