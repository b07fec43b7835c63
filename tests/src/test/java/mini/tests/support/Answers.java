package mini.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.function.Supplier;
import mini.semantics.generate.RandomChoices;
import mini.semantics.value.Stuck;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;

/** Brings what the engine and the rules give into one form: a value's text, or the kind of error. */
public final class Answers {
    public static final Set<RandomChoices.Feature> EVERYTHING = Set.of(RandomChoices.Feature.values());

    private Answers() {}

    /** A generated program after printing and parsing, so that it has spans. */
    public static Program reparse(String text, Language language) {
        Parsed<Program> parsed = Parser.parse(new SourceText("generated", text), language);
        assertThat(parsed.diagnostics()).as(text).isEmpty();
        return parsed.tree().orElseThrow();
    }

    public static String ofEngine(Supplier<Value> run) {
        try {
            return run.get().toString();
        } catch (PolyglotException e) {
            if (e.getGuestObject() == null) {
                throw e;
            }
            return e.getGuestObject().getMember("kind").asString();
        }
    }

    public static String ofRules(Supplier<?> run) {
        try {
            return switch (run.get()) {
                case mini.semantics.value.Value.Int number -> number.value().toString();
                case mini.semantics.value.Value other -> other.show();
                case Object other -> other.toString();
            };
        } catch (Stuck stuck) {
            return stuck.reason().kind().id();
        }
    }
}
