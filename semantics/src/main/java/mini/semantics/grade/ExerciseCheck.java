package mini.semantics.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.outline.Line;
import mini.semantics.rules.Budget;
import mini.semantics.rules.Unifier;

/** Checks that an answer keeps what its exercise gives, and fills what it asks for. */
final class ExerciseCheck {
    private static final long BUDGET = 10_000;

    private final Submission exercise;
    private final Submission answer;

    ExerciseCheck(Submission exercise, Submission answer) {
        this.exercise = exercise;
        this.answer = answer;
    }

    List<Mark> marks(TraceCheck steps) {
        Line first = answer.firstLine();
        if (answer.goal().isEmpty()) {
            return answer.faults().isEmpty() ? List.of(Mark.wrong(first, "the exercise's goal is missing")) : List.of();
        } else if (exercise.tree().isPresent() != answer.tree().isPresent()) {
            return List.of(Mark.wrong(
                    first, "the exercise asks for a " + (exercise.tree().isPresent() ? "tree" : "trace")));
        } else if (!keepsGoal(exercise.goal().orElseThrow(), answer.goal().get())) {
            return List.of(Mark.wrong(first, "this is not the exercise's goal"));
        }
        return exercise.tree().isPresent()
                ? tree(exercise.tree().get(), answer.tree().orElseThrow())
                : trace(steps);
    }

    /** The program's own names stay. Those in its result may have been invented. */
    private boolean keepsGoal(Judgment given, Judgment written) {
        return matches(given, written.withResult(Readings.renamedLike(written.result(), given.result())));
    }

    private boolean keeps(Judgment given, Judgment written) {
        return Readings.ofPremise(Readings.renamedLike(written, given)).stream().anyMatch(it -> matches(given, it));
    }

    /** Only the exercise's holes match anything. Those of the answer are left as they are, so they match only holes. */
    private boolean matches(Judgment given, Judgment written) {
        Unifier unifier = new Unifier(exercise.calculus(), new Budget(BUDGET), false);
        return unifier.unify(unifier.instantiate(given), written);
    }

    private static List<Mark> label(Line line, Optional<String> given, Optional<String> written) {
        if (given.equals(Optional.of("?"))) {
            return written.isEmpty() ? List.of(Mark.open(line, "the exercise asks for the rule's name")) : List.of();
        }
        return given.isPresent() && written.isPresent() && !given.get().equalsIgnoreCase(written.get())
                ? List.of(Mark.wrong(line, "the exercise gives the rule " + given.get() + " here"))
                : List.of();
    }

    private List<Mark> tree(Claim given, Claim written) {
        List<Mark> marks = new ArrayList<>(label(written.line(), given.label(), written.label()));
        List<Claim> unpaired = new ArrayList<>(written.premises());
        List<Claim> kept =
                given.premises().stream().filter(premise -> !premise.isGap()).toList();
        // A line with a hole could take the place of one without, so it is paired last.
        for (boolean complete : List.of(true, false)) {
            kept.stream()
                    .filter(premise -> premise.isComplete() == complete)
                    .forEach(premise -> marks.addAll(premise(premise, written, unpaired)));
        }
        return marks;
    }

    /** Of several lines that say the same, it takes the one that keeps most of what stands above it. */
    private List<Mark> premise(Claim given, Claim conclusion, List<Claim> unpaired) {
        int best = -1;
        List<Mark> fewest = List.of();
        for (int i = 0; i < unpaired.size() && (best < 0 || !fewest.isEmpty()); i++) {
            if (unpaired.get(i)
                    .judgment()
                    .filter(it -> keeps(given.judgment().orElseThrow(), it))
                    .isPresent()) {
                List<Mark> marks = tree(given, unpaired.get(i));
                if (best < 0 || marks.size() < fewest.size()) {
                    best = i;
                    fewest = marks;
                }
            }
        }
        if (best >= 0) {
            unpaired.remove(best);
            return fewest;
        }
        boolean mayBeUnreadable =
                unpaired.stream().anyMatch(claim -> claim.judgment().isEmpty() && !claim.isGap());
        return mayBeUnreadable ? List.of() : List.of(Mark.wrong(conclusion.line(), changed("premise", given.line())));
    }

    private static String changed(String what, Line given) {
        return "the exercise's " + what + " `" + given.text().replaceAll("\\s+", " ") + "` is missing or changed";
    }

    private List<Mark> trace(TraceCheck steps) {
        List<Mark> marks = new ArrayList<>();
        List<Row> rows = answer.trace();
        List<Row> asked = exercise.trace();
        int next = 1;
        boolean runsToTheEnd = asked.size() == 1;
        for (int i = 1; i < asked.size(); i++) {
            Row given = asked.get(i);
            // Until a given row ends it, a hole of unknown length takes in the rest of the run.
            runsToTheEnd = given.complete().isEmpty() && (runsToTheEnd || given.kind() != Row.Kind.STEP);
            if (given.kind() == Row.Kind.GAP) {
                continue;
            }
            boolean floats = given.kind() == Row.Kind.STEPS || asked.get(i - 1).kind() == Row.Kind.GAP;
            int found = floats ? place(stretch(i), next) : next;
            if (found == rows.size() || !keeps(given, rows.get(found))) {
                marks.add(Mark.wrong(rows.get(Math.min(next, rows.size() - 1)).line(), changed("row", given.line())));
                return marks;
            } else if (given.kind() != Row.Kind.STEPS) {
                marks.addAll(singleSteps(rows.subList(next, found + 1)));
            }
            marks.addAll(
                    label(rows.get(found).line(), given.label(), rows.get(found).label()));
            next = found + 1;
        }
        if (asked.getLast().kind() != Row.Kind.STEPS) {
            marks.addAll(singleSteps(rows.subList(next, rows.size())));
        }
        if (runsToTheEnd
                && rows.getLast()
                        .complete()
                        .filter(end -> !steps.steps(end).isEmpty())
                        .isPresent()) {
            marks.add(Mark.open(rows.getLast().line(), "the exercise asks for the whole run, which goes on from here"));
        }
        return marks;
    }

    /** That row of the exercise, and those that follow it step by step. */
    private List<Row> stretch(int start) {
        List<Row> asked = exercise.trace();
        int end = start + 1;
        while (end < asked.size() && asked.get(end).kind() == Row.Kind.STEP) {
            end++;
        }
        return asked.subList(start, end);
    }

    /** The first row of the answer from which most of the stretch is kept. A hole alone would fit anywhere. */
    private int place(List<Row> stretch, int from) {
        List<Row> rows = answer.trace();
        int best = rows.size();
        int most = 0;
        for (int start = from; start < rows.size() && most < stretch.size(); start++) {
            int kept = 0;
            while (kept < stretch.size()
                    && start + kept < rows.size()
                    && keepsWithRule(stretch.get(kept), rows.get(start + kept))) {
                kept++;
            }
            if (kept > most || (best == rows.size() && keeps(stretch.getFirst(), rows.get(start)))) {
                best = start;
                most = kept;
            }
        }
        return best;
    }

    private boolean keepsWithRule(Row given, Row written) {
        return keeps(given, written)
                && label(written.line(), given.label(), written.label()).stream()
                        .noneMatch(mark -> mark.verdict() == Verdict.WRONG);
    }

    private boolean keeps(Row given, Row written) {
        Phrase configuration = given.configuration().orElseThrow();
        return written.kind() != Row.Kind.GAP
                && written.configuration()
                        .map(it -> keeps(Judgment.step(Node.NOTHING, configuration), Judgment.step(Node.NOTHING, it)))
                        .orElse(true);
    }

    private static List<Mark> singleSteps(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.kind() == Row.Kind.STEPS)
                .map(row -> Mark.wrong(row.line(), "the exercise asks for each step here, so `->*` will not do"))
                .toList();
    }
}
