package mini.conform;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.BiConsumer;
import mini.core.render.Json;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;

/** The suite as files, by name: each program, its input and its answer, and {@code suite.json} with all of them. */
public record SuiteExport(int cases, Map<String, String> files) {
    public static SuiteExport of(CaseBuilder builder, long seed, long count) {
        Suite suite = new Suite(builder);
        SequencedMap<String, TestCase> tests = new LinkedHashMap<>();
        BiConsumer<String, Sample> add = (rule, sample) -> tests.put(
                String.format(Locale.ROOT, "%03d-%s", tests.size() + 1, rule.toLowerCase(Locale.ROOT)),
                builder.write(sample, Set.of()).orElseThrow());
        suite.entries().forEach(entry -> add.accept(entry.rule(), entry.sample()));
        suite.random(seed, builder.language() == Language.CURLY)
                .limit(count)
                .forEach(sample -> add.accept("random", sample));
        String extension = builder.extension();
        Map<String, String> files = new LinkedHashMap<>();
        tests.forEach((name, test) -> {
            files.put(name + extension, test.text());
            test.input().ifPresent(input -> files.put(name + ".in", input.toString()));
            files.put(name + ".out", test.expected().text());
        });
        files.put("suite.json", Json.of(json -> {
            json.beginArray();
            for (Map.Entry<String, TestCase> test : tests.entrySet()) {
                json.beginObject()
                        .name("file")
                        .value(test.getKey() + extension)
                        .name("input")
                        .value(test.getValue().input().orElse(null));
                json.name("expected").value(test.getValue().expected().text()).endObject();
            }
            json.endArray();
        }));
        return new SuiteExport(tests.size(), files);
    }

    public String summary(String folder) {
        return "wrote " + Wording.count(cases, "test") + " to " + folder;
    }

    public String summaryAsJson() {
        return Json.of(json -> json.beginObject().name("written").value(cases).endObject());
    }
}
