package mini.playground.view;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.core.Phrase;
import mini.core.Result;
import mini.core.RunOptions;
import mini.core.render.Json;
import mini.core.render.RunView;
import mini.core.run.Run;
import mini.playground.answer.Answers;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Format;
import mini.playground.answer.Operation;
import mini.playground.answer.Programs;
import mini.playground.answer.Question;

/** What a program prints, even if it then fails, and what it ends with. */
public final class RunAnswer {
    private RunAnswer() {}

    public static Result<Json.Content> of(Question question, BrowserHost host) {
        return Programs.phrase(question, host).then(phrase -> run(phrase, question, host));
    }

    private static Result<Json.Content> run(Phrase phrase, Question question, BrowserHost host) {
        // Without a fixed seed, the result would jump about with every keystroke.
        long seed = question.integer("seed").orElse(BigInteger.ONE).longValue();
        RunOptions options = new RunOptions(
                Optional.of(Programs.binding(question)),
                RunOptions.DEFAULT.maxDepth(),
                Programs.curlyMode(question),
                Optional.of(seed),
                question.integers("choices"));
        Result<Run.Answer> result = new Run(phrase, Programs.start(question), options).answer(host);
        if (Format.of(question) == Format.TEXT) {
            List<String> lines = new ArrayList<>(host.printed());
            result.value().map(RunView::text).ifPresent(lines::add);
            return Result.of(Operation.text(String.join("\n", lines)), result.problems());
        }
        return Result.of(
                json -> {
                    Answers.strings(json.beginObject().name("printed"), host.printed());
                    if (result.value().isPresent()) {
                        Run.Answer answer = result.value().get();
                        json.name(answer instanceof Run.FinalState ? "state" : "value")
                                .value(RunView.text(answer));
                    }
                    json.endObject();
                },
                result.problems());
    }
}
