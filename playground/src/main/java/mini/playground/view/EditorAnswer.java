package mini.playground.view;

import java.math.BigInteger;
import java.util.Optional;
import java.util.TreeSet;
import mini.core.ParsedProgram;
import mini.core.Result;
import mini.core.program.Check;
import mini.core.program.Reformat;
import mini.core.program.TypeAt;
import mini.core.render.Json;
import mini.playground.answer.Answers;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Operation;
import mini.playground.answer.Programs;
import mini.playground.answer.Question;
import mini.syntax.parse.Detection;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/** What the editor and the pickers ask, whichever view shows. */
public final class EditorAnswer {
    private EditorAnswer() {}

    /** Only its problems matter. */
    public static Result<Json.Content> check(Question question, BrowserHost host) {
        return Programs.phrase(question, host)
                .then(phrase -> phrase instanceof ParsedProgram program
                        ? new Check(program, Programs.types(question)).answer(host)
                        : Result.of(Optional.<String>empty()))
                .map(type -> Operation.text(type.orElse("")));
    }

    public static Result<Json.Content> hover(Question question, BrowserHost host) {
        int offset = question.integer("offset").orElse(BigInteger.ZERO).intValue();
        return Programs.program(question, host)
                .then(program -> new TypeAt(program, Programs.types(question), offset).answer(host))
                .map(found -> json -> {
                    Answers.span(json.beginObject().name("type").value(found.type()), found.span());
                    json.endObject();
                });
    }

    public static Result<Json.Content> format(Question question, BrowserHost host) {
        return Programs.program(question, host)
                .then(program -> new Reformat(program, false).answer(host))
                .map(Operation::text);
    }

    public static Result<Json.Content> detect(Question question) {
        SourceText source = new SourceText(question.text("name"), question.text("code"));
        return Result.of(Operation.text(Detection.of(source, Optional.empty(), Optional.empty())
                .language()
                .id()));
    }

    public static Result<Json.Content> languages() {
        return Result.of(json -> {
            json.beginArray();
            for (Language language : Language.values()) {
                json.beginObject().name("id").value(language.id());
                json.name("title").value(language == Language.LAMBDA ? "Lambda calculus" : language.title());
                json.name("imperative").value(language.isImperative());
                Answers.strings(json.name("extensions"), language.extensions());
                Answers.strings(json.name("keywords"), new TreeSet<>(Parser.keywords(language)));
                json.endObject();
            }
            json.endArray();
        });
    }
}
