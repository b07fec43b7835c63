package mini.launcher.conform;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.BiConsumer;
import mini.launcher.io.Failure;
import mini.launcher.io.Json;
import mini.launcher.io.SourceFiles;
import mini.syntax.tree.Language;

/** Writes the suite to a folder: each program, its input and its answer, and {@code suite.json} with all of them. */
public final class SuiteExport {
    private SuiteExport() {}

    /** Returns the number of cases. Refuses to replace a file that has other content. */
    public static int write(CaseBuilder builder, long seed, long count, String folder) {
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
        save(files, folder);
        return tests.size();
    }

    private static void save(Map<String, String> files, String folder) {
        try {
            Path root = Path.of(folder);
            if (Files.isRegularFile(root)) {
                throw Failure.usage("--emit: " + folder + " is a file, not a folder");
            }
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path path = root.resolve(file.getKey());
                if (Files.exists(path)
                        && !Arrays.equals(
                                Files.readAllBytes(path), (file.getValue() + "\n").getBytes(StandardCharsets.UTF_8))) {
                    throw Failure.usage("--emit would overwrite " + path + ": give a new folder");
                }
            }
            Files.createDirectories(root);
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.writeString(root.resolve(file.getKey()), file.getValue() + "\n");
            }
        } catch (IOException e) {
            throw Failure.usage("cannot write to " + folder + ": " + SourceFiles.reason(e));
        }
    }
}
