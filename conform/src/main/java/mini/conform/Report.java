package mini.conform;

import java.util.List;
import java.util.Optional;
import mini.core.render.Json;
import mini.syntax.text.Wording;

/**
 * What a conformance run found.
 *
 * @param skipped how many cases could not be tested without a faulty construct
 * @param untested the constructs of the fixed cases among those
 */
public record Report(int passed, int skipped, List<Finding> findings, List<Choice> choices, List<Construct> untested) {
    public record Finding(String rule, Construct form, TestCase test, Interpreter.Run run) {
        public Answer actual() {
            return run.answer();
        }

        /** What was written to a stream, unless the answer says it all. */
        private Optional<String> beyondAnswer(String written) {
            String said = written.replaceAll("\\s", "");
            return Optional.of(written)
                    .filter(_ -> !actual().text().replaceAll("\\s", "").contains(said));
        }
    }

    public record Choice(String topic, String reading) {}

    public String text() {
        StringBuilder out = new StringBuilder();
        for (Finding finding : findings) {
            out.append("FAIL " + finding.rule() + ": " + finding.form().description() + "\n");
            out.append(row("program", finding.test().text()));
            finding.test().input().ifPresent(input -> out.append(row("input", input.toString())));
            out.append(row("expected", finding.test().expected().text()))
                    .append(row("actual", finding.actual().text()));
            finding.beyondAnswer(finding.run().out()).ifPresent(text -> out.append(row("stdout", text)));
            finding.beyondAnswer(finding.run().err()).ifPresent(text -> out.append(row("stderr", text)));
            out.append('\n');
        }
        choices.forEach(choice -> out.append("choice " + choice.topic() + ": " + choice.reading() + "\n"));
        untested.forEach(form -> out.append("not fully tested: " + form.description() + "\n"));
        out.append(Wording.count(passed, "test") + " passed, " + Wording.count(findings.size(), "finding"));
        return out + (skipped == 0 ? "" : "; " + Wording.count(skipped, "test") + " left out for needing what failed")
                + "\n";
    }

    private static String row(String label, String value) {
        return "  %-9s %s\n"
                .formatted(
                        label + ":",
                        value.isEmpty() ? "no output, exit 0" : value.replace("\n", "\n" + " ".repeat(12)));
    }

    public String json() {
        return Json.of(json -> {
            json.beginObject()
                    .name("ok")
                    .value(findings.isEmpty())
                    .name("passed")
                    .value(passed)
                    .name("skipped")
                    .value(skipped);
            json.name("findings").beginArray();
            for (Finding finding : findings) {
                json.beginObject()
                        .name("rule")
                        .value(finding.rule())
                        .name("cause")
                        .value(finding.form().id())
                        .name("description")
                        .value(finding.form().description());
                json.name("kind")
                        .value(
                                finding.actual().kind() == Answer.Kind.VALUE
                                        ? "wrong-answer"
                                        : finding.actual().kind().id());
                json.name("program")
                        .value(finding.test().text())
                        .name("input")
                        .value(finding.test().input().orElse(null));
                json.name("expected")
                        .value(finding.test().expected().text())
                        .name("actual")
                        .value(finding.actual().text())
                        .name("stdout")
                        .value(finding.run().out())
                        .name("stderr")
                        .value(finding.run().err())
                        .endObject();
            }
            json.endArray().name("choices").beginArray();
            for (Choice choice : choices) {
                json.beginObject()
                        .name("topic")
                        .value(choice.topic())
                        .name("reading")
                        .value(choice.reading())
                        .endObject();
            }
            json.endArray().name("untested").beginArray();
            for (Construct form : untested) {
                json.value(form.id());
            }
            json.endArray().endObject();
        });
    }
}
