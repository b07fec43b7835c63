package mini.playground.view;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import mini.core.Result;
import mini.core.prove.Wp;
import mini.core.render.Json;
import mini.core.render.WpReport;
import mini.playground.answer.Answers;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Format;
import mini.playground.answer.Operation;
import mini.playground.answer.Question;
import mini.semantics.prove.Preconditions.SideCondition;
import mini.syntax.print.AssertionPrinter;

/** The weakest precondition, its steps, and the side conditions of its loops. */
public final class WpAnswer {
    private WpAnswer() {}

    public static Result<Json.Content> of(Question question, BrowserHost host) {
        return Proofs.triple(question, host)
                .then(triple -> new Wp(triple, Proofs.options(false), question.isOn("raw"), true).answer(host))
                .map(answer -> switch (Format.of(question)) {
                    case VIEW -> json -> view(json, answer);
                    case LATEX -> Operation.text(new WpReport(answer).view().latex(false));
                    default -> Operation.text(new WpReport(answer).view().text());
                });
    }

    private static void view(JsonWriter json, Wp.Answer answer) throws IOException {
        json.beginObject().name("precondition").value(AssertionPrinter.text(answer.precondition(), answer.symbols()));
        json.name("sideConditions").beginArray();
        for (SideCondition side : answer.sideConditions()) {
            Answers.place(json.beginObject().name("place"), side.span(), answer.source());
            json.name("title").value(side.kind().title());
            json.name("formula")
                    .value(AssertionPrinter.text(side.implication(), answer.symbols()))
                    .endObject();
        }
        Proofs.outline(json.endArray(), new WpReport(answer).view());
        json.endObject();
    }
}
