package mini.language.runtime;

import java.util.List;
import java.util.Optional;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Span;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;

/** A {@link MiniError} as the host reads it back through the polyglot API, with the calls that led to it. */
public record EngineError(Diagnostic diagnostic, List<String> calls) {
    /** Throws the exception on if no program caused it. */
    public static EngineError of(PolyglotException exception) {
        Value details = exception.getGuestObject();
        if (details == null || !details.hasMember("kind")) {
            throw exception;
        }
        Diagnostic diagnostic = new Diagnostic(
                Diagnostic.Kind.withId(details.getMember("kind").asString()),
                new Span(
                        details.getMember("start").asInt(),
                        details.getMember("end").asInt()),
                String.valueOf(exception.getMessage()));
        return new EngineError(
                diagnostic.withHint(
                        Optional.of(details.getMember("hint").asString()).filter(hint -> !hint.isEmpty())),
                details.getMember("trace").asString().lines().toList());
    }
}
