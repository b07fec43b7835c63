package mini.semantics.rules;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Phrases;
import mini.semantics.judgment.Relation;
import mini.semantics.judgment.Sort;
import mini.semantics.outline.Heading;
import mini.semantics.outline.JudgmentFile;
import mini.semantics.outline.Line;
import mini.semantics.outline.Unreadable;
import mini.syntax.text.SourceText;
import mini.syntax.text.Spelling;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;

/** A {@code .rules} file: rules to add to a course's, and names of rules to drop. */
public record RuleFile(Language language, boolean dynamicScope, List<Rule> rules, List<JudgmentFile.Dropped> dropped) {
    private static final int TAB_WIDTH = 4;

    /** Throws {@link Unreadable}. */
    public static RuleFile read(SourceText source, Heading given) {
        RuleFile file = parse(source, given);
        if (file.rules.isEmpty() && file.dropped.isEmpty()) {
            throw new Unreadable(source.lineSpan(1), "the file has no rule");
        }
        file.checkDropped();
        return file;
    }

    static RuleFile parse(SourceText source, Heading given) {
        JudgmentFile text = JudgmentFile.ofRules(source, given);
        List<Line> lines = text.lines();
        List<Rule> rules = new ArrayList<>();
        for (int start = 0, end = 1; start < lines.size(); start = end++) {
            int margin = lines.get(start).indentation(TAB_WIDTH);
            while (end < lines.size() && lines.get(end).indentation(TAB_WIDTH) > margin) {
                end++;
            }
            rules.add(rule(text, lines.subList(start, end), "R" + (rules.size() + 1)));
        }
        return new RuleFile(text.language(), text.heading().isDynamic(), rules, text.dropped());
    }

    private static Rule rule(JudgmentFile text, List<Line> lines, String unnamed) {
        List<Judgment> judgments = new ArrayList<>();
        for (Line line : lines) {
            if (line.text().contains("?")) {
                throw new Unreadable(line.span(), "a rule has no holes: write a metavariable for `?`");
            } else if (!judgments.isEmpty() && line.labelled().label().isPresent()) {
                throw new Unreadable(
                        line.span(),
                        "a premise has no name: a rule is one level deep, and the next starts at the margin");
            }
            judgments.add(text.judgment(line.labelled().body()));
        }
        Judgment conclusion = judgments.getFirst();
        if (conclusion.relation().isSideCondition()) {
            throw new Unreadable(
                    lines.getFirst().span(),
                    "a rule starts with its conclusion, and has its premises indented below it");
        }
        readTruthValues(judgments);
        conclusion = judgments.getFirst();
        Calculus calculus = Calculus.of(text.language(), conclusion.relation(), false);
        for (int i = 1; i < judgments.size(); i++) {
            if (!calculus.has(judgments.get(i).relation())) {
                throw new Unreadable(lines.get(i).span(), "this kind of judgment is not one of " + calculus.title());
            }
        }
        return new Rule(
                lines.getFirst().labelled().label().orElse(unnamed),
                conclusion,
                List.copyOf(judgments.subList(1, judgments.size())),
                PremiseOrder.of(judgments, lines, calculus));
    }

    /** MiniImp's course calls the value of a condition {@code n}, which elsewhere is a number. */
    private static void readTruthValues(List<Judgment> judgments) {
        Map<Phrase, Phrase> truths = new HashMap<>();
        for (Judgment judgment : judgments) {
            if (judgment.relation() == Relation.EXPRESSION
                    && Sort.isCondition(judgment.subject())
                    && judgment.result() instanceof Phrase.Meta(String letter, String index, Sort sort)
                    && sort == Sort.NUMBER) {
                truths.put(judgment.result(), new Phrase.Meta(letter, index, Sort.TRUTH));
            }
        }
        judgments.replaceAll(judgment ->
                judgment.map(part -> Phrases.rewrite(part, it -> truths.getOrDefault(it, it))));
    }

    /** What is known of a derivation that follows these rules. */
    public Heading heading(Heading given) {
        return new Heading(
                Optional.of(language), dynamicScope ? Optional.of(true) : given.dynamicScope(), given.smallStep());
    }

    /** The systems that it has rules for. One that only drops rules is about the usual one. */
    public List<Calculus> calculi() {
        return rules.isEmpty()
                ? List.of(Calculus.of(language, dynamicScope ? Relation.ENVIRONMENT : Relation.COMMAND, dynamicScope))
                : rules.stream()
                        .map(rule -> Calculus.of(language, rule.conclusion().relation(), dynamicScope))
                        .distinct()
                        .toList();
    }

    /** The first big-step system that it has rules for. */
    public Optional<Calculus> bigStep() {
        return calculi().stream()
                .filter(calculus -> calculus.relation() != Relation.STEP && calculus.relation() != Relation.TYPING)
                .findFirst();
    }

    /** Whether it makes any difference to that calculus. */
    public boolean changes(Calculus calculus) {
        return calculus.language() == language
                && (rules.isEmpty() || relations().stream().anyMatch(calculus::has));
    }

    private Set<Relation> relations() {
        Set<Relation> relations = rules.isEmpty() ? EnumSet.allOf(Relation.class) : EnumSet.noneOf(Relation.class);
        rules.forEach(rule -> relations.add(rule.conclusion().relation()));
        return relations;
    }

    private void checkDropped() {
        Set<Relation> relations = relations();
        List<String> known = calculi().stream()
                .flatMap(calculus -> CourseRules.of(calculus).rules().stream())
                .filter(rule -> relations.contains(rule.conclusion().relation()))
                .map(Rule::name)
                .distinct()
                .toList();
        for (JudgmentFile.Dropped drop : dropped) {
            if (known.stream().noneMatch(drop.name()::equalsIgnoreCase)) {
                throw new Unreadable(
                        drop.line().span(),
                        "the judgment that this file defines has no rule `" + drop.name() + "`: "
                                + Spelling.didYouMean(drop.name(), known).orElse("it has " + String.join(", ", known)));
            }
        }
    }

    /** Each rule stands in the place of the first that it {@linkplain Rule#replaces replaces}. */
    public RuleSet applyTo(RuleSet base) {
        Set<Relation> relations = relations();
        List<Rule> added = new ArrayList<>(rules);
        added.removeIf(rule -> !base.calculus().has(rule.conclusion().relation()));
        List<Rule> waiting = new ArrayList<>(added);
        List<Rule> changed = new ArrayList<>();
        for (Rule old : base.rules()) {
            Relation relation = old.conclusion().relation();
            List<Rule> namesakes =
                    added.stream().filter(rule -> rule.replaces(old)).toList();
            namesakes.stream().filter(waiting::remove).forEach(changed::add);
            boolean isDropped =
                    relations.contains(relation) && dropped.stream().anyMatch(drop -> old.isNamed(drop.name()));
            if (namesakes.isEmpty() && !isDropped && !isAnswered(old, base)) {
                changed.add(old);
            }
        }
        changed.addAll(waiting);
        return new RuleSet(base.calculus(), List.copyOf(changed));
    }

    /** SIMP's course leaves disjunction as an exercise, so our rules for it give way to a file's new ones. */
    private boolean isAnswered(Rule old, RuleSet base) {
        return language == Language.SIMP
                && Stream.of(BinaryOperator.OR, BinaryOperator.OR_ELSE)
                        .filter(old::isAbout)
                        .flatMap(operator -> rules.stream().filter(rule -> rule.isAbout(operator)))
                        .anyMatch(rule -> base.rules().stream().noneMatch(rule::replaces));
    }

    /** The course's rules, with the file's changes if there is one. */
    public static RuleSet rulesOf(Calculus calculus, Optional<RuleFile> file) {
        RuleSet course = CourseRules.of(calculus);
        return file.filter(changes -> changes.changes(calculus))
                .map(changes -> changes.applyTo(course))
                .orElse(course);
    }
}
