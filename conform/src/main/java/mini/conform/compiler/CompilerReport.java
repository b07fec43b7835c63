package mini.conform.compiler;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import mini.core.render.Json;
import mini.syntax.text.SourceText;
import mini.syntax.text.Wording;

/** What testing a compiler found. {@code skipped} counts the tests that a finding explains, run or not. */
public record CompilerReport(int passed, int skipped, List<Finding> findings, boolean checkedRegisters) {
    private static final int SHOWN_LINES = 80;
    private static final int LONGEST_LINE = 120;

    /** A symptom that names its fault has no cause. A remedy was tried on the code, and made it right. */
    public record Finding(Failed failed, Optional<Trait> cause, Optional<String> remedy) {
        public String title() {
            return failed.symptom().description()
                    + cause.map(trait -> ", with " + trait.description()).orElse("");
        }

        /** Whether it shows nothing that the other does not. */
        boolean repeats(Finding other) {
            boolean isSameError = failed.symptom() == Symptom.UNREADABLE_CODE
                    && failed.actual().equals(other.failed.actual());
            return isSameError
                    || (remedy.isPresent() && remedy.equals(other.remedy))
                    || (cause.equals(other.cause) && failed.symptom() == other.failed.symptom());
        }

        Optional<String> likelyFault() {
            boolean neverAnswers = failed.symptom() == Symptom.CRASH
                    && failed.input().isPresent()
                    && cause.equals(Optional.of(Trait.PROGRAM));
            return neverAnswers
                    ? Optional.of("the command has no {output}, so it must also run the program and print the result")
                    : remedy.or(this::guess);
        }

        /** Only for symptoms that a wrong value or a wrong edge can have. */
        private Optional<String> guess() {
            return cause.filter(trait -> switch (failed.symptom()) {
                        case WRONG_RESULT -> true;
                        case MISSING_LABEL, UNSET_OUTPUT, UNSET_REGISTER, ENDLESS_CODE ->
                            trait == Trait.TWO_IFS || trait == Trait.SPILLING;
                        case UNSET_MEMORY -> trait == Trait.SPILLING;
                        default -> false;
                    })
                    .flatMap(Trait::likelyFault);
        }

        Optional<String> expected() {
            return failed.input().map(failed.testProgram().answers()::get);
        }

        Optional<SourceText> code() {
            return failed.code().map(text -> new SourceText("code", text));
        }

        Optional<Integer> line() {
            return code().flatMap(code -> failed.place().map(span -> code.line(span.start())));
        }

        Optional<String> instruction() {
            return code().flatMap(code -> failed.place().map(code::text));
        }
    }

    public String text() {
        StringBuilder out = new StringBuilder();
        findings.forEach(finding -> text(finding, out));
        if (!checkedRegisters) {
            out.append(
                    "the number of registers was not checked: that needs {output}, and {registers} or --registers\n");
        }
        out.append(Wording.count(passed, "test") + " passed, " + Wording.count(findings.size(), "finding"));
        return out + (skipped == 0 ? "" : "; " + Wording.count(skipped, "test") + " left out for needing what failed")
                + "\n";
    }

    private void text(Finding finding, StringBuilder out) {
        Failed failed = finding.failed();
        out.append("FAIL " + finding.title() + "\n");
        row("program", Optional.of(failed.testProgram().text()), out);
        row("registers", Optional.of("" + failed.testProgram().registers()).filter(_ -> checkedRegisters), out);
        row("input", failed.input().map(BigInteger::toString), out);
        row("expected", finding.expected(), out);
        row("actual", Optional.of(failed.actual()), out);
        boolean isStuck = failed.input().isPresent() && failed.symptom() != Symptom.ENDLESS_CODE;
        row(
                isStuck ? "stuck at" : "at",
                finding.line().flatMap(line -> finding.instruction().map(it -> "line " + line + ": " + printable(it))),
                out);
        row("likely", finding.likelyFault(), out);
        row(
                "code",
                finding.code().map(code -> listing(code.text(), finding.line().orElse(0))),
                out);
        out.append('\n');
    }

    private static void row(String label, Optional<String> value, StringBuilder out) {
        value.ifPresent(text ->
                out.append("  %-10s %s\n".formatted(label + ":", text.replace("\n", "\n" + " ".repeat(13)))));
    }

    /** Of a long one, the part around the marked line. */
    private static String listing(String code, int marked) {
        List<String> lines = code.stripTrailing().lines().toList();
        int from = Math.max(0, Math.min(marked - SHOWN_LINES / 2, lines.size() - SHOWN_LINES));
        int to = Math.min(lines.size(), from + SHOWN_LINES);
        StringBuilder out = new StringBuilder(lines.isEmpty() ? "none\n" : "");
        for (int line = from + 1; line <= to; line++) {
            String text = "%s%3s | %s".formatted(line == marked ? ">" : " ", "" + line, printable(lines.get(line - 1)));
            out.append(text.stripTrailing()).append('\n');
        }
        return (out + (to < lines.size() ? "(" + Wording.count(lines.size() - to, "more line") + ")" : ""))
                .stripTrailing();
    }

    private static String printable(String line) {
        return Wording.shorten(line, LONGEST_LINE).replace("\t", "  ").replaceAll("\\p{Cc}", "\uFFFD");
    }

    public String json() {
        return Json.of(json -> {
            json.beginObject().name("ok").value(findings.isEmpty());
            json.name("passed").value(passed).name("skipped").value(skipped);
            json.name("checkedRegisters").value(checkedRegisters);
            json.name("findings").beginArray();
            for (Finding finding : findings) {
                json(finding, json);
            }
            json.endArray().endObject();
        });
    }

    private void json(Finding finding, JsonWriter json) throws IOException {
        Failed failed = finding.failed();
        json.beginObject().name("kind").value(failed.symptom().id());
        json.name("cause").value(finding.cause().map(Trait::id).orElse(null));
        json.name("description").value(finding.title());
        json.name("likely").value(finding.likelyFault().orElse(null));
        json.name("program").value(failed.testProgram().text());
        json.name("registers")
                .value(checkedRegisters ? Integer.valueOf(failed.testProgram().registers()) : null);
        json.name("input").value(failed.input().orElse(null));
        json.name("expected").value(finding.expected().orElse(null));
        json.name("actual").value(failed.actual());
        json.name("code").value(failed.code().orElse(null));
        json.name("line").value(finding.line().orElse(null));
        json.name("instruction").value(finding.instruction().orElse(null));
        json.endObject();
    }
}
