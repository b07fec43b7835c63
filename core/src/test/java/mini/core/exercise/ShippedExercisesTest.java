package mini.core.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mini.core.Configuration;
import mini.core.explain.DerivationView;
import mini.core.render.DerivFile;
import mini.core.render.GradeHtml;
import mini.core.render.GradeView;
import mini.core.render.TraceWriter;
import mini.semantics.grade.Grading;
import mini.semantics.grade.Submission;
import mini.semantics.grade.Verdict;
import mini.semantics.outline.Heading;
import mini.syntax.text.SourceText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedExercisesTest {
    private static final long STEPS = 1000;
    private static final int STRIDE = 11;

    static List<Path> exercises() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples/exercises"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void hasATitleAHintAndAnAnswer(Path file) throws IOException {
        SourceText source = new SourceText(file.toString(), Files.readString(file));
        assertThat(source.text()).startsWith("// ");

        Grading unanswered = grade(source, Optional.empty());
        assertVerdict(unanswered, Verdict.OPEN);
        assertThat(unanswered.hint()).isPresent();

        Goal goal = new ReadGoal(source, Heading.NONE)
                .answer(Printed.HOST)
                .value()
                .orElseThrow()
                .orElseThrow();
        String answer = unanswered.submission().orElseThrow().tree().isPresent() ? tree(goal) : trace(goal);
        assertVerdict(grade(new SourceText("answer", answer), unanswered.submission()), Verdict.RIGHT);
    }

    /** The playground and the editors mark a file after every key. */
    @ParameterizedTest
    @MethodSource("exercises")
    void isMarkedAndDrawnWhileItIsTyped(Path file) throws IOException {
        String text = Files.readString(file).replaceAll("(?<=\\S) +", " ");
        Optional<Submission> exercise =
                grade(new SourceText("exercise", text), Optional.empty()).submission();
        for (int at = text.indexOf('\n'); at < text.length(); at += STRIDE) {
            String before = text.substring(0, at);
            for (String typed :
                    List.of(before, before + text.substring(at + 1), before + "?" + text.substring(at + 1))) {
                Grading grading = grade(new SourceText("answer", typed), exercise.filter(_ -> typed.length() % 2 == 0));
                assertThat(grading.marks()).as(typed).isNotEmpty();
                assertThat(GradeHtml.work(grading).isEmpty())
                        .as(typed)
                        .isEqualTo(grading.submission().isEmpty());
            }
        }
    }

    private static Grading grade(SourceText source, Optional<Submission> exercise) {
        return new Grade(source, Heading.NONE, Optional.empty(), exercise, true)
                .answer(Printed.HOST)
                .value()
                .orElseThrow();
    }

    private static void assertVerdict(Grading grading, Verdict expected) {
        assertThat(grading.verdict()).as(GradeView.text(grading, true, false)).isEqualTo(expected);
    }

    private static String tree(Goal goal) {
        DerivationView tree = new DeriveGoal(goal, Optional.empty(), STEPS, Long.MAX_VALUE)
                .answer(Printed.HOST)
                .value()
                .orElseThrow();
        return DerivFile.of(tree, goal.calculus(), false);
    }

    private static String trace(Goal goal) {
        List<Configuration> rows = new ArrayList<>();
        new TraceGoal(goal, Optional.empty(), STEPS).answer(Printed.collecting(rows));
        StringBuilder file = new StringBuilder();
        TraceWriter writer = DerivFile.writer(goal.calculus().language(), false, file::append);
        rows.forEach(writer::write);
        writer.finish(Optional.empty());
        return file.toString();
    }
}
