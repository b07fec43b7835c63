package mini.playground.bundle;

import java.util.Map;
import mini.playground.answer.Answers;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Operation;
import mini.playground.answer.Question;
import mini.playground.teavm.JavaScript;
import mini.playground.view.EditorAnswer;
import mini.playground.view.ExploreAnswer;
import mini.playground.view.RunAnswer;
import mini.playground.view.SyntaxAnswer;
import mini.playground.view.TraceAnswer;
import mini.playground.view.TreeAnswer;
import org.teavm.jso.JSExport;

/** The root of {@code core.js}, which stands between a visitor and the first result. It holds whatever these reach. */
public final class CoreBundle {
    private static final Map<String, Operation> OPERATIONS = Map.ofEntries(
            Map.entry("run", RunAnswer::of),
            Map.entry("derive", TreeAnswer::derivation),
            Map.entry("types", TreeAnswer::typing),
            Map.entry("trace", TraceAnswer::of),
            Map.entry("explore", ExploreAnswer::of),
            Map.entry("parse", SyntaxAnswer::of),
            Map.entry("check", EditorAnswer::check),
            Map.entry("hover", EditorAnswer::hover),
            Map.entry("format", EditorAnswer::format),
            Map.entry("detect", (question, _) -> EditorAnswer.detect(question)),
            Map.entry("languages", (_, _) -> EditorAnswer.languages()));

    private CoreBundle() {}

    @JSExport
    public static void answer(String[] pairs, JavaScript.Reply reply) {
        JavaScript.translateStackOverflow();
        reply.send(answerTo(Question.of(pairs)));
    }

    static String answerTo(Question question) {
        return Answers.answer(OPERATIONS, question, new BrowserHost());
    }
}
