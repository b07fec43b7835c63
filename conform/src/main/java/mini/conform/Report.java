package mini.conform;

import java.util.List;
import mini.core.render.Json;
import mini.syntax.text.Wording;

/** What a conformance run found. {@code skipped} counts the cases that could not be written without a faulty form. */
public record Report(int passed, int skipped, List<Finding> findings, List<Choice> choices) {
    public record Finding(String rule, Construct form, TestCase test, Answer actual) {}

    public record Choice(String topic, String reading) {}

    public String text() {
        StringBuilder out = new StringBuilder();
        for (Finding finding : findings) {
            out.append("FAIL " + finding.rule() + ": " + finding.form().description() + "\n");
            out.append(row("program", finding.test().text()));
            finding.test().input().ifPresent(input -> out.append(row("input", input.toString())));
            out.append(row("expected", finding.test().expected().text()))
                    .append(row("actual", finding.actual().text()))
                    .append('\n');
        }
        choices.forEach(choice -> out.append("choice " + choice.topic() + ": " + choice.reading() + "\n"));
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
            json.endArray().endObject();
        });
    }
}
