package mini.playground.view;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import mini.core.Host;
import mini.core.Result;
import mini.core.prove.ProofOptions;
import mini.core.prove.Triple;
import mini.core.render.OutlineView;
import mini.playground.answer.Programs;
import mini.playground.answer.Question;
import mini.syntax.text.SourceText;

/** What the two views of the Proof tab share. */
final class Proofs {
    private static final Duration TIME = Duration.ofSeconds(20);

    private Proofs() {}

    static Result<Triple> triple(Question question, Host host) {
        return Programs.program(question, host)
                .map(program -> new Triple(
                        assertion(question, "pre", "Precondition"),
                        program,
                        assertion(question, "post", "Postcondition")));
    }

    private static Optional<SourceText> assertion(Question question, String name, String label) {
        return question.given(name).map(text -> new SourceText(label, text));
    }

    static ProofOptions options(boolean infers) {
        return new ProofOptions(TIME, infers);
    }

    static void outline(JsonWriter json, OutlineView outline) throws IOException {
        json.name("outline").beginArray();
        for (OutlineView.Row row : outline.rows()) {
            json.beginObject().name("indent").value(row.indent()).name("text").value(row.text());
            json.name("isAssertion").value(row.isAssertion()).endObject();
        }
        json.endArray();
    }
}
