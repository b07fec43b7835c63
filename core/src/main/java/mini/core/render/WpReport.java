package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.util.List;
import mini.core.prove.Wp;
import mini.semantics.prove.Preconditions.SideCondition;
import mini.syntax.assertion.Assertion;
import mini.syntax.print.AssertionPrinter;

/** A weakest precondition, alone or with its steps, and the side conditions of its loops. */
public record WpReport(Wp.Answer answer) {
    private String spelled(Assertion assertion) {
        return AssertionPrinter.text(assertion, answer.symbols());
    }

    public OutlineView view() {
        return answer.outline()
                .map(outline -> OutlineView.of(outline, answer.symbols()))
                .orElseGet(
                        () -> new OutlineView(List.of(new OutlineView.Row(0, spelled(answer.precondition()), true))));
    }

    public String sideConditions() {
        return answer.sideConditions().stream()
                .map(side -> answer.source().location(side.span()) + ": side condition: "
                        + side.kind().title() + "\n  " + spelled(side.implication()) + "\n")
                .collect(joining());
    }

    public String json() {
        return Json.of(json -> {
            json.beginObject().name("wp").value(spelled(answer.precondition()));
            json.name("sideConditions").beginArray();
            for (SideCondition side : answer.sideConditions()) {
                Json.span(json.beginObject().name("name").value(side.kind().title()), side.span(), answer.source());
                json.name("formula").value(spelled(side.implication())).endObject();
            }
            json.endArray();
            if (answer.outline().isPresent()) {
                json.name("steps").value(view().text());
            }
            json.endObject();
        });
    }
}
