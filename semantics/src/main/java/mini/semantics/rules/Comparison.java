package mini.semantics.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.semantics.judgment.Binders;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Relation;
import mini.semantics.value.Stuck;
import mini.syntax.tree.BinaryOperator;

/**
 * A file's rules against its course's, on generated programs. Small steps are compared by where the runs end.
 *
 * @param programs how many programs gave the same under both
 * @param untested the file's rules that none of those programs used
 * @param rivals the course's rules that stay in force for phrases that the file's new rules are about. They could hide a missing case
 */
public record Comparison(
        Calculus calculus, int programs, List<String> untested, List<String> rivals, Optional<Difference> difference) {
    private static final int PROGRAMS = 400;
    private static final long MAX_GOALS = 5000;

    /** How many times the course's steps a right answer may take. */
    private static final long SLACK = 20;

    private static final Map<BinaryOperator, BinaryOperator> TWINS = Map.of(
            BinaryOperator.OR, BinaryOperator.OR_ELSE,
            BinaryOperator.OR_ELSE, BinaryOperator.OR,
            BinaryOperator.AND, BinaryOperator.AND_THEN,
            BinaryOperator.AND_THEN, BinaryOperator.AND);

    /** What rules make of a program. */
    public sealed interface Outcome {
        /** More than one means that the rules are ambiguous. */
        record Results(List<Phrase> results) implements Outcome {}

        /** No rule concludes the judgment. */
        record Stuck(Judgment at) implements Outcome {}

        /** The judgment, or the configuration that it starts from, comes up again. */
        record Circles(Judgment at) implements Outcome {}

        record GivesUp() implements Outcome {}
    }

    public record Difference(Judgment goal, Outcome byCourse, Outcome byFile) {}

    public static Comparison of(RuleFile file, Calculus calculus) {
        Tester tester = new Tester(file, calculus);
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Phrase program = tester.samples.program(seed);
            for (Relation relation : tester.relations) {
                if (tester.difference(program, relation).isPresent()) {
                    return new Comparison(
                            calculus, tester.agreed, List.of(), List.of(), tester.shrunk(program, relation));
                }
            }
        }
        List<String> untested =
                tester.unused.stream().map(Rule::name).distinct().toList();
        return new Comparison(calculus, tester.agreed, untested, tester.rivals(file), Optional.empty());
    }

    private static final class Tester {
        final Samples samples;
        final List<Relation> relations = new ArrayList<>();
        final List<Rule> unused = new ArrayList<>();
        final RuleSet course;
        final RuleSet changed;
        int agreed;

        Tester(RuleFile file, Calculus calculus) {
            this.course = CourseRules.of(calculus);
            this.changed = file.applyTo(course);
            this.samples = new Samples(calculus, spellings(file));
            file.rules().stream()
                    .filter(rule -> calculus.has(rule.conclusion().relation()))
                    .forEach(unused::add);
            relations.add(calculus.relation());
            if (!programRules(course).equals(programRules(changed))) {
                relations.add(Relation.PROGRAM);
            }
        }

        /** A course has one disjunction and one conjunction. A file that drops both our spellings need define only one. */
        private Map<Phrase, Phrase> spellings(RuleFile file) {
            Map<Phrase, Phrase> spellings = new HashMap<>();
            TWINS.forEach((lacking, twin) -> {
                List<Rule> defining = rulesFor(twin);
                if (rulesFor(lacking).isEmpty()
                        && !defining.isEmpty()
                        && file.rules().containsAll(defining)) {
                    spellings.put(new Phrase.Operator(lacking), new Phrase.Operator(twin));
                }
            });
            return spellings;
        }

        private List<Rule> rulesFor(BinaryOperator operator) {
            return changed.rules().stream()
                    .filter(rule -> rule.isAbout(operator))
                    .toList();
        }

        List<String> rivals(RuleFile file) {
            List<Rule> added = file.rules().stream()
                    .filter(rule -> course.rules().stream().noneMatch(old -> old.isNamed(rule.name())))
                    .toList();
            return course.rules().stream()
                    .filter(old ->
                            changed.rules().contains(old) && added.stream().anyMatch(rule -> overlap(old, rule)))
                    .map(Rule::name)
                    .distinct()
                    .toList();
        }

        /** A rule that carries a step into a context is no rival of an axiom. */
        private boolean overlap(Rule first, Rule second) {
            Unifier unifier = new Unifier(course.calculus(), new Budget(MAX_GOALS), false);
            return first.carriesAStep() == second.carriesAStep()
                    && unifier.unifyQuestions(
                            unifier.instantiate(first.conclusion().question()),
                            unifier.instantiate(second.conclusion().question()));
        }

        private static List<Rule> programRules(RuleSet set) {
            return set.rules().stream()
                    .filter(rule -> rule.conclusion().relation() == Relation.PROGRAM)
                    .toList();
        }

        Optional<Difference> shrunk(Phrase program, Relation relation) {
            Phrase smallest = program;
            for (Optional<Phrase> next = Optional.of(program); next.isPresent(); ) {
                smallest = next.get();
                next = samples.smaller(smallest).stream()
                        .filter(smaller -> samples.isSafe(smaller)
                                && difference(smaller, relation).isPresent())
                        .findFirst();
            }
            return difference(smallest, relation);
        }

        Optional<Difference> difference(Phrase program, Relation relation) {
            Judgment goal = samples.goal(program, relation);
            Budget budget = new Budget(MAX_GOALS);
            Outcome expected = outcome(goal, new ProofSearch(course, budget));
            boolean isTyping = relation == Relation.TYPING;
            if (!(expected instanceof Outcome.Results || (isTyping && expected instanceof Outcome.Stuck))) {
                return Optional.empty();
            }
            ProofSearch search = new ProofSearch(changed, new Budget(SLACK * (budget.goalsSpent() + SLACK)));
            Outcome actual = outcome(goal, search);
            if (!(isTyping ? sameTypings(goal, expected, actual) : sameResults(expected, actual))) {
                return Optional.of(new Difference(goal, expected, actual));
            }
            unused.removeIf(search::hasUsed);
            agreed += relation == Relation.PROGRAM ? 0 : 1;
            return Optional.empty();
        }

        private static boolean sameResults(Outcome expected, Outcome actual) {
            return expected instanceof Outcome.Results(List<Phrase> right)
                    && actual instanceof Outcome.Results(List<Phrase> results)
                    && results.stream().allMatch(result -> Binders.alike(result, right.getFirst()));
        }

        /** A term has many types, so each side must accept those that the other finds. */
        private boolean sameTypings(Judgment goal, Outcome expected, Outcome actual) {
            if (expected instanceof Outcome.Results(List<Phrase> right)
                    && actual instanceof Outcome.Results(List<Phrase> types)) {
                return accepts(changed, goal, right) && accepts(course, goal, types);
            }
            return expected instanceof Outcome.Stuck && actual instanceof Outcome.Stuck;
        }

        private boolean accepts(RuleSet rules, Judgment goal, List<Phrase> types) {
            return types.stream()
                    .allMatch(type ->
                            outcome(goal.withResult(type), new ProofSearch(rules, new Budget(SLACK * MAX_GOALS)))
                                    instanceof Outcome.Results);
        }

        private Outcome outcome(Judgment goal, ProofSearch search) {
            try {
                if (goal.relation() == Relation.STEP) {
                    Runs runs = Runs.from(goal.subject(), search, course.calculus());
                    return runs.stuck()
                            .map(at -> failure(Judgment.step(at, Phrase.Meta.HOLE), search))
                            .or(() -> runs.recurring()
                                    .map(at -> new Outcome.Circles(Judgment.step(at, Phrase.Meta.HOLE))))
                            .orElseGet(() -> new Outcome.Results(runs.ends()));
                }
                List<Phrase> results = search.proofs(goal).stream()
                        .map(proof -> proof.judgment().result())
                        .distinct()
                        .toList();
                return results.isEmpty() ? failure(goal, search) : new Outcome.Results(results);
            } catch (Stuck _) {
                return new Outcome.GivesUp();
            }
        }

        private static Outcome failure(Judgment goal, ProofSearch search) {
            Judgment at = search.bestTry(goal).stuckAt().judgment();
            return search.recurs(at) ? new Outcome.Circles(at) : new Outcome.Stuck(at);
        }
    }
}
