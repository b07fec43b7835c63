package mini.playground.view;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import mini.core.Problem;
import mini.core.Result;
import mini.core.Status;
import mini.core.exercise.Blanks;
import mini.core.render.DerivFile;
import mini.core.render.Json;
import mini.core.render.TraceWriter;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Operation;
import mini.playground.answer.Programs;
import mini.playground.answer.Question;
import mini.semantics.judgment.Calculus;
import mini.syntax.tree.Language;

/** A program's tree or trace as a {@code .deriv} text, with its results blank. */
public final class ExerciseAnswer {
    private static final Blanks BLANKS = new Blanks(Set.of(Blanks.Part.RESULTS), OptionalLong.empty());

    private enum Subject {
        DERIVE,
        TYPES,
        TRACE
    }

    private ExerciseAnswer() {}

    public static Result<Json.Content> of(Question question, BrowserHost host) {
        Language language = Programs.language(question);
        Result<String> text = switch (question.choice("of", Subject.values()).orElse(Subject.DERIVE)) {
            case DERIVE -> {
                Calculus calculus = Calculus.bigStep(language, Programs.binding(question));
                yield TreeAnswer.derive(question, host).map(tree -> DerivFile.of(BLANKS.in(tree), calculus, false));
            }
            case TYPES -> {
                Calculus calculus = new Calculus(language, Calculus.Style.TYPES);
                yield TreeAnswer.deriveType(question, host).map(tree -> DerivFile.of(BLANKS.in(tree), calculus, false));
            }
            case TRACE ->
                TraceAnswer.trace(question, host).map(stop -> {
                    StringBuilder out = new StringBuilder();
                    TraceWriter writer = DerivFile.writer(language, false, out::append);
                    BLANKS.in(host.steps()).forEach(writer::write);
                    writer.finish(stop);
                    return out.toString();
                });
        };
        // Nobody could finish an exercise whose derivation is stuck or cut off.
        List<Problem> faults = text.problems().stream()
                .filter(it -> it.status() != Status.SUCCESS)
                .toList();
        return faults.isEmpty() ? text.map(Operation::text) : Result.failed(faults);
    }
}
