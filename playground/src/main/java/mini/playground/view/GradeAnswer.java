package mini.playground.view;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Optional;
import mini.core.Result;
import mini.core.exercise.Grade;
import mini.core.exercise.ReadExercise;
import mini.core.exercise.ReadRules;
import mini.core.render.GradeHtml;
import mini.core.render.GradeView;
import mini.core.render.Json;
import mini.core.render.RulesView;
import mini.playground.answer.Answers;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Format;
import mini.playground.answer.Operation;
import mini.playground.answer.Programs;
import mini.playground.answer.Question;
import mini.semantics.grade.Grading;
import mini.semantics.grade.Hint;
import mini.semantics.grade.Mark;
import mini.semantics.grade.Submission;
import mini.semantics.outline.Heading;
import mini.semantics.rules.RuleFile;
import mini.semantics.rules.RuleSet;
import mini.syntax.text.SourceText;

/** The marks of a student's derivation, the tree so far, and the rules that it was checked against. */
public final class GradeAnswer {
    private GradeAnswer() {}

    public static Result<Json.Content> of(Question question, BrowserHost host) {
        Heading language = Heading.of(Programs.language(question));
        Optional<RuleFile> rules = question.given("rules")
                .map(text -> new ReadRules(new SourceText("the link's rules", text), language)
                        .answer(host)
                        .orRefuse());
        Heading heading = rules.map(file -> file.heading(language)).orElse(language);
        Optional<Submission> exercise = question.given("exercise")
                .map(_ -> new SourceText("the link's exercise", question.text("exercise")))
                .map(source -> new ReadExercise(source, heading).answer(host).orRefuse());
        return new Grade(Programs.source(question), heading, rules, exercise, question.isOn("hint"))
                .answer(host)
                .map(grading -> switch (Format.of(question)) {
                    case VIEW -> json -> view(json, grading);
                    case LATEX -> Operation.text(GradeView.latex(grading));
                    default -> Operation.text(GradeView.text(grading, true, false));
                });
    }

    private static void view(JsonWriter json, Grading grading) throws IOException {
        json.beginObject().name("verdict").value(grading.verdict().id());
        json.name("marks").beginArray();
        for (Mark mark : grading.marks()) {
            Answers.place(json.beginObject().name("place"), mark.span(), grading.source());
            json.name("line")
                    .value(mark.line())
                    .name("status")
                    .value(mark.verdict().id());
            json.name("message").value(mark.message()).endObject();
        }
        json.endArray().name("drawing").value(GradeHtml.work(grading));
        if (grading.rules().isPresent()) {
            RuleSet rules = grading.rules().get();
            json.name("rules")
                    .beginObject()
                    .name("title")
                    .value(rules.calculus().title());
            json.name("drawing").value(RulesView.html(rules)).endObject();
        }
        if (grading.hint().isPresent()) {
            Hint hint = grading.hint().get();
            json.name("hint").beginObject().name("line").value(hint.line());
            json.name("message").value(hint.message()).endObject();
        }
        json.endObject();
    }
}
