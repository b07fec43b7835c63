package mini.playground.bundle;

import java.util.Map;
import mini.playground.answer.Answers;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Operation;
import mini.playground.answer.Question;
import mini.playground.teavm.JavaScript;
import mini.playground.view.ExerciseAnswer;
import mini.playground.view.GradeAnswer;
import org.teavm.jso.JSExport;

/** The root of {@code exercises.js}. */
public final class ExercisesBundle {
    private static final Map<String, Operation> OPERATIONS =
            Map.of("grade", GradeAnswer::of, "exercise", ExerciseAnswer::of);

    private ExercisesBundle() {}

    @JSExport
    public static void answer(String[] pairs, JavaScript.Reply reply) {
        JavaScript.translateStackOverflow();
        reply.send(answerTo(Question.of(pairs)));
    }

    static String answerTo(Question question) {
        return Answers.answer(OPERATIONS, question, new BrowserHost());
    }
}
