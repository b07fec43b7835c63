package mini.playground.view;

import static java.util.stream.Collectors.joining;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import mini.core.ParsedProgram;
import mini.core.Result;
import mini.core.prove.Verify;
import mini.core.render.Json;
import mini.core.render.VerificationReport;
import mini.playground.answer.Answers;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Format;
import mini.playground.answer.Operation;
import mini.playground.answer.Question;
import mini.semantics.prove.Verification;
import mini.semantics.value.State;
import mini.syntax.parse.Token;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;

/** The verdict on a triple, with each condition, what was inferred, and the outline. */
public final class VerifyAnswer {
    private final ParsedProgram program;
    private final Verification verification;
    private final VerificationReport report;

    private VerifyAnswer(ParsedProgram program, Verify.Answer answer) {
        this.program = program;
        this.verification = answer.verification();
        this.report = new VerificationReport(answer);
    }

    public static Result<Json.Content> of(Question question, BrowserHost host) {
        return Proofs.triple(question, host)
                .then(triple -> new Verify(triple, Proofs.options(!question.isOn("no-infer")), true)
                        .answer(host)
                        .map(answer -> new VerifyAnswer(triple.program(), answer).written(Format.of(question))));
    }

    private Json.Content written(Format format) {
        return switch (format) {
            case VIEW -> this::view;
            case LATEX -> Operation.text(report.latex(false));
            default -> Operation.text(report.text());
        };
    }

    private void view(JsonWriter json) throws IOException {
        json.beginObject().name("verdict").value(id(verification.verdict()));
        json.name("summary").value(report.summary());
        if (verification.counterexample().isPresent()) {
            replay(json.name("replay"), verification.counterexample().get().start());
        }
        json.name("conditions").beginArray();
        for (Verification.Result result : verification.results()) {
            condition(json, result);
        }
        json.endArray().name("inferred").beginArray();
        for (Verification.Inferred inferred : verification.inferred()) {
            Answers.place(json.beginObject().name("place"), inferred.loop(), program.source());
            json.name("clauses").value(report.clauses(inferred));
            json.name("offset").value(offsetOfDo(inferred.loop())).endObject();
        }
        Answers.strings(
                json.endArray().name("advice"),
                verification.suggestions().stream().map(report::advice).toList());
        if (report.outline().isPresent()) {
            Proofs.outline(json, report.outline().get());
        }
        json.endObject();
    }

    /** The settings with which Run repeats it. */
    private void replay(JsonWriter json, State start) throws IOException {
        Optional<Program.Header> header = verification.program().tree().header();
        json.beginObject().name("input");
        json.value(header.flatMap(it -> start.get(it.input().text()))
                .map(String::valueOf)
                .orElse(""));
        json.name("set");
        json.value(start.toMap().entrySet().stream()
                .filter(_ -> header.isEmpty())
                .map(variable -> variable.getKey() + "=" + variable.getValue())
                .collect(joining(", ")));
        json.endObject();
    }

    private void condition(JsonWriter json, Verification.Result result) throws IOException {
        Answers.place(json.beginObject().name("place"), result.condition().span(), program.source());
        json.name("title").value(result.condition().kind().title());
        json.name("status").value(id(result.status()));
        json.name("isFirstFaultyStep").value(report.firstFaultyStep().equals(Optional.of(result)));
        // A run that refutes the triple is the better reason.
        Optional<String> reason =
                report.reason(result).filter(_ -> verification.counterexample().isEmpty());
        if (reason.isPresent()) {
            json.name("reason").value(reason.get());
        }
        json.endObject();
    }

    /** Where a loop's clauses belong. */
    private int offsetOfDo(Span loop) {
        return program.parsed().tokens().stream()
                .filter(token ->
                        token.span().start() > loop.start() && token.text().equals("do"))
                .map(Token::span)
                .findFirst()
                .orElseThrow()
                .start();
    }

    private static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
