package mini.core.exercise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import mini.core.Configuration;
import mini.core.Status;
import mini.core.render.GradeView;
import mini.core.render.RulesView;
import mini.semantics.grade.Claim;
import mini.semantics.grade.Grading;
import mini.semantics.grade.Row;
import mini.semantics.grade.Submission;
import mini.semantics.grade.Verdict;
import mini.semantics.judgment.Abbreviations;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Table;
import mini.semantics.outline.Heading;
import mini.semantics.outline.Line;
import mini.semantics.rules.CourseRules;
import mini.semantics.rules.RuleFile;
import mini.semantics.rules.RuleSet;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules as data against the evaluators, in every calculus of every course, on seeded programs. */
class GradeProperties {
    private static final int SEEDS = Integer.getInteger("mini.seeds", 12);

    private static final List<Set<Blanks.Part>> BLANKS = List.of(
            Set.of(Blanks.Part.RESULTS),
            Set.of(Blanks.Part.RULES),
            Set.of(Blanks.Part.PREMISES),
            Set.of(Blanks.Part.RESULTS, Blanks.Part.PREMISES),
            Set.of(Blanks.Part.values()));

    static Stream<Calculus> calculi() {
        return Printed.calculi();
    }

    private static List<Printed> samples(Calculus calculus) {
        List<Printed> samples = Printed.samples(calculus, SEEDS);
        assertTrue(samples.size() >= SEEDS / 2, "too few programs ran to their end");
        return samples;
    }

    private static Grading grade(String text, Optional<Submission> exercise) {
        return new Grade(new SourceText("answer", text), Heading.NONE, Optional.empty(), exercise, false)
                .answer(Printed.HOST)
                .value()
                .orElseThrow();
    }

    private static void assertVerdict(Verdict expected, Grading grading) {
        assertEquals(
                expected,
                grading.verdict(),
                () -> GradeView.text(grading, false, false) + grading.source().text());
    }

    @ParameterizedTest
    @MethodSource("calculi")
    void whatTheEvaluatorsPrintIsRight(Calculus calculus) {
        for (Printed printed : samples(calculus)) {
            for (String text :
                    List.of(printed.file(false), printed.file(true), printed.text(false), printed.text(true))) {
                assertVerdict(Verdict.RIGHT, grade(text, Optional.empty()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("calculi")
    void oneSlipIsFoundWhereItIs(Calculus calculus) {
        Random random = new Random(1);
        for (Printed printed : samples(calculus)) {
            String text = printed.file(random.nextBoolean());
            Slips slips = new Slips(text, random);
            for (int i = 0; i < 6; i++) {
                slips.next(i % 3).ifPresent(slip -> {
                    Grading grading = grade(slip.text(), Optional.empty());
                    assertVerdict(Verdict.WRONG, grading);
                    assertTrue(
                            grading.marks().stream()
                                    .allMatch(mark -> mark.verdict() != Verdict.WRONG
                                            || slip.suspects().contains(mark.line())),
                            () -> slip.suspects() + GradeView.text(grading, false, false) + slip.text());
                });
            }
        }
    }

    @ParameterizedTest
    @MethodSource("calculi")
    void anExerciseIsOpenAndItsSourceAnswersIt(Calculus calculus) {
        long seed = 0;
        for (Printed printed : samples(calculus)) {
            Set<Blanks.Part> parts = BLANKS.get((int) (seed++ % BLANKS.size()));
            Printed blanked =
                    printed.with(new Blanks(parts, seed % 4 == 0 ? OptionalLong.empty() : OptionalLong.of(seed)));
            String text = seed % 2 == 0 ? blanked.file(false) : blanked.text(true);
            if (printed.rows().size() != 1) {
                Grading unanswered = grade(text, Optional.empty());
                assertVerdict(Verdict.OPEN, unanswered);
                assertVerdict(Verdict.OPEN, grade(text, unanswered.submission()));
                assertVerdict(Verdict.RIGHT, grade(printed.file(false), unanswered.submission()));
            }
        }
    }

    /** A blank row after a gap could be any row, until the rows after it say which. */
    @Test
    void everyVariantOfATraceIsAnsweredByTheWholeRunOnly() {
        Printed printed = samples(new Calculus(Language.SIMP, Calculus.Style.SMALL_STEP)).stream()
                .filter(sample -> sample.rows().size() > 5)
                .min(Comparator.comparingInt(sample -> sample.rows().size()))
                .orElseThrow();
        List<Configuration> rows = printed.rows();
        String whole = printed.file(false);
        String cut = new Printed(
                        printed.calculus(), printed.program(), Optional.empty(), rows.subList(0, rows.size() - 1))
                .file(false);
        for (long seed = 0; seed < 60; seed++) {
            String text = printed.with(new Blanks(BLANKS.getLast(), OptionalLong.of(seed)))
                    .file(false);
            Optional<Submission> exercise =
                    Optional.of(Submission.read(new SourceText("exercise", text), Heading.NONE));
            assertVerdict(Verdict.RIGHT, grade(whole, exercise));
            assertNotEquals(Verdict.RIGHT, grade(cut, exercise).verdict(), text);
        }
    }

    @ParameterizedTest
    @MethodSource("calculi")
    void theSearchFindsWhatTheEvaluatorsDo(Calculus calculus) {
        for (Printed printed : samples(calculus)) {
            Goal goal = calculus.style() == Calculus.Style.TYPES
                    ? Goal.typing(printed.program(), Map.of())
                    : Goal.of(printed.program(), printed.start(), calculus, Printed.HOST);
            List<Configuration> rows = new ArrayList<>();
            Printed found;
            if (printed.tree().isPresent()) {
                found = new Printed(
                        calculus,
                        printed.program(),
                        new DeriveGoal(goal, Optional.empty(), 10_000, Long.MAX_VALUE)
                                .answer(Printed.HOST)
                                .value(),
                        rows);
            } else {
                assertEquals(
                        Status.SUCCESS,
                        new TraceGoal(goal, Optional.empty(), 1000)
                                .answer(Printed.collecting(rows))
                                .status());
                found = new Printed(calculus, printed.program(), Optional.empty(), rows);
            }
            // Type variables may be named in another order, so a typing need only be right.
            Optional<Submission> expected = calculus.style() == Calculus.Style.TYPES
                    ? Optional.empty()
                    : grade(printed.file(false), Optional.empty()).submission();
            assertVerdict(Verdict.RIGHT, grade(found.file(false), expected));
        }
    }

    @ParameterizedTest
    @MethodSource("calculi")
    void theRulesReadBackAsTheyArePrinted(Calculus calculus) {
        RuleSet course = CourseRules.of(calculus);
        for (boolean ascii : List.of(false, true)) {
            RuleFile file = RuleFile.read(new SourceText("rules", RulesView.file(course, ascii)), Heading.NONE);
            assertFalse(file.rules().isEmpty());
            assertEquals(course.rules(), file.rules());
        }
    }

    /** A text with one change, and the lines that may be marked wrong for it. */
    private record Slip(String text, List<Integer> suspects) {}

    private static final class Slips {
        private record Place(Claim claim, Claim below) {}

        private final List<String> lines;
        private final Random random;
        private final Submission submission;
        private final JudgmentPrinter printer;
        private final List<Place> places = new ArrayList<>();

        Slips(String text, Random random) {
            this.lines = text.lines().toList();
            this.random = random;
            this.submission = Submission.read(new SourceText("answer", text), Heading.NONE);
            this.printer = new JudgmentPrinter(submission.calculus(), Abbreviations.given(submission.names()));
            submission.tree().ifPresent(root -> collect(root, root));
        }

        private void collect(Claim claim, Claim below) {
            places.add(new Place(claim, below));
            claim.premises().forEach(premise -> collect(premise, claim));
        }

        /** A change to a result, to a rule's name, or to a premise. Nothing if the chosen line has no such part. */
        Optional<Slip> next(int kind) {
            List<Row> rows = submission.trace();
            if (rows.isEmpty()) {
                return inTree(kind, places.get(random.nextInt(places.size())));
            } else if (rows.size() < 3) {
                return Optional.empty();
            }
            Row row = rows.get(1 + random.nextInt(rows.size() - 2));
            List<Integer> suspects = List.of(row.line().number(), row.line().number() + 1);
            return Optional.of(new Slip(
                    switch (kind) {
                        case 0 ->
                            replaced(
                                    row.line(),
                                    "-> "
                                            + JudgmentPrinter.text(printer.print(
                                                    other(row.configuration().orElseThrow()))));
                        case 1 -> renamed(row.line(), row.rule().orElseThrow());
                        default -> without(row.line().number(), row.line().number());
                    },
                    suspects));
        }

        private Optional<Slip> inTree(int kind, Place place) {
            Claim claim = place.claim();
            Line line = claim.line();
            Judgment judgment = claim.judgment().orElseThrow();
            List<Integer> suspects = List.of(line.number(), place.below().line().number());
            String level = lines.get(line.number() - 1)
                    .substring(line.margin().length())
                    .replace(line.text(), "");
            return switch (kind) {
                case 0 ->
                    Optional.of(new Slip(
                            replaced(
                                    line,
                                    level
                                            + JudgmentPrinter.text(
                                                    printer.print(judgment.withResult(other(judgment.result()))))),
                            suspects));
                case 1 -> claim.rule().map(name -> new Slip(renamed(line, name), List.of(line.number())));
                default ->
                    Optional.of(new Slip(without(line.number(), lastLine(claim)), List.of(suspects.getLast())))
                            .filter(_ -> !judgment.relation().isLookUp()
                                    && place.below().line().number() < line.number());
            };
        }

        private static int lastLine(Claim claim) {
            return claim.premises().isEmpty()
                    ? claim.line().number()
                    : lastLine(claim.premises().getLast());
        }

        private static Phrase other(Phrase phrase) {
            return switch (phrase) {
                case Phrase.Int(BigInteger number) -> new Phrase.Int(number.add(BigInteger.ONE));
                case Phrase.Truth(boolean truth) -> new Phrase.Truth(!truth);
                case Table table ->
                    table.with("x", other(table.entries().getOrDefault("x", new Phrase.Int(BigInteger.ZERO))));
                case Node node when node.is(Form.CONFIGURATION) -> node.with(1, other(node.part(1)));
                case Node node when node.is(Form.INT_TYPE) -> Node.of(Form.BOOL_TYPE);
                case Node node when node.form().isType() || node.is(Form.FORALL) -> Node.of(Form.INT_TYPE);
                default -> new Phrase.Int(BigInteger.valueOf(424_242));
            };
        }

        private String renamed(Line line, String name) {
            List<String> others =
                    new ArrayList<>(CourseRules.of(submission.calculus()).names());
            others.remove(name);
            String old = lines.get(line.number() - 1).substring(line.margin().length());
            String changed = old.replace("[" + name + "]", "[" + others.get(random.nextInt(others.size())) + "]");
            assertNotEquals(old, changed);
            return replaced(line, changed);
        }

        private String replaced(Line line, String text) {
            List<String> changed = new ArrayList<>(lines);
            changed.set(line.number() - 1, line.margin() + text);
            return String.join("\n", changed);
        }

        private String without(int first, int last) {
            List<String> changed = new ArrayList<>(lines);
            changed.subList(first - 1, last).replaceAll(_ -> "");
            return String.join("\n", changed);
        }
    }
}
