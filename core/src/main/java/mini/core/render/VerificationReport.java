package mini.core.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import mini.semantics.prove.Condition;
import mini.semantics.prove.Verification;
import mini.semantics.value.State;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Command;
import mini.syntax.tree.Program;

/** The verdict on a Hoare triple, its reason, and each condition. */
public record VerificationReport(Verification verification, SourceText source, Program.Imperative program) {
    private static String id(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    public String text() {
        StringBuilder out = new StringBuilder(id(verification.verdict()) + "\n" + summary() + "\n");
        for (Verification.Result result : verification.results()) {
            Condition condition = result.condition();
            out.append("  %-6s  %s: %s\n"
                    .formatted(
                            id(result.status()),
                            source.location(condition.span()),
                            condition.kind().title()));
            if (verification.counterexample().isEmpty()) {
                reason(result).ifPresent(reason -> out.append(reason.indent(10)));
            }
        }
        return out.toString();
    }

    private String summary() {
        if (verification.counterexample().isPresent()) {
            Verification.Counterexample example = verification.counterexample().get();
            String replay = RunEndingView.replay(example.start(), program);
            return "from " + example.start() + " the program " + RunEndingView.text(example.ending(), source)
                    + example.objection()
                            .map(objection -> ", where the postcondition " + objection)
                            .orElse("")
                    + (replay.isEmpty() ? "" : "\nreplay with: " + replay);
        } else if (verification.provesTotalCorrectness()) {
            return "total correctness: the program ends without an error, and the postcondition holds";
        } else if (!verification.provesPartialCorrectness()) {
            return "the proof is incomplete, and no run was found that breaks the triple";
        }
        return "partial correctness: the program has no error, and if it ends the postcondition holds; "
                + verification
                        .loopWithoutVariant()
                        .map(loop -> "the loop at line " + source.line(loop.start()) + " has no variant")
                        .orElse("that it ends is not proved");
    }

    private Optional<String> reason(Verification.Result result) {
        return switch (result.status()) {
            case PROVED -> Optional.empty();
            case OPEN -> Optional.of("the solver ran out of time or gave up; --timeout gives it longer");
            case FAILED ->
                Optional.of(failure(result.condition(), result.state().orElseThrow()));
        };
    }

    private String failure(Condition condition, State state) {
        Optional<Command.While> loop = condition.loop();
        String where = loop.map(
                        it -> "the loop at line " + source.line(it.span().start()))
                .orElse("");
        if (condition.kind() == Condition.Kind.ENTRY) {
            return "the invariant does not hold when the loop is reached in " + state
                    + (loop.isEmpty() ? "" : ", which the invariant of " + where + " allows");
        } else if (loop.isEmpty()) {
            return "it fails from " + state;
        }
        String variant = condition.kind().isAboutTermination() ? "the variant is wrong, or " : "";
        if (loop.get().invariant().isEmpty()) {
            return variant + "the invariant of " + where + " is missing, so nothing rules out " + state;
        } else if (condition.kind() == Condition.Kind.PRESERVED
                && loop.get().invariant().get().span().equals(condition.span())) {
            return "the invariant is not preserved: it holds in " + state + ", but not after one more turn";
        }
        return variant + "the invariant of " + where + " is too weak: it allows " + state;
    }

    public String json() {
        return Json.of(json -> {
            json.beginObject().name("verdict").value(id(verification.verdict()));
            Optional<Verification.Counterexample> example = verification.counterexample();
            if (example.isPresent()) {
                Json.state(json.name("counterexample"), example.get().start().toMap());
                RunEndingView.json(json.name("run"), example.get().ending(), source);
            } else {
                json.name("counterexample").nullValue();
            }
            json.name("correctness")
                    .value(
                            verification.provesTotalCorrectness()
                                    ? "total"
                                    : verification.provesPartialCorrectness() ? "partial" : null);
            json.name("conditions").beginArray();
            for (Verification.Result result : verification.results()) {
                condition(json, result);
            }
            json.endArray().endObject();
        });
    }

    private void condition(JsonWriter json, Verification.Result result) throws IOException {
        json.beginObject()
                .name("name")
                .value(result.condition().kind().title())
                .name("status")
                .value(id(result.status()));
        Json.span(json, result.condition().span(), source);
        if (result.state().isPresent()) {
            Json.state(json.name("state"), result.state().get().toMap());
        }
        if (reason(result).isPresent()) {
            json.name("reason").value(reason(result).get());
        }
        json.endObject();
    }
}
