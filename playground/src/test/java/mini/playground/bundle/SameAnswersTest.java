package mini.playground.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;
import mini.core.Limits;
import mini.playground.answer.Question;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** TeaVM's class library is not the JDK's, so the compiled JavaScript must answer the corpus as the JVM does. */
class SameAnswersTest {
    @TempDir
    Path folder;

    @Test
    void core() throws Exception {
        List<Question> questions = new ArrayList<>();
        for (Corpus.Call call : Corpus.calls()) {
            for (String ask : List.of("check", "format", "parse", "detect", "hover", "types")) {
                questions.add(question(call, ask, "offset", "4"));
            }
            if (List.of("run", "explore", "derive", "types", "trace").contains(call.command())) {
                questions.add(question(call, call.command(), "format", "view"));
            }
            if (List.of("derive", "types", "trace").contains(call.command())) {
                questions.add(question(call, call.command(), "format", "text"));
                questions.add(question(call, call.command(), "format", "latex"));
            }
        }
        compare("core", CoreBundle::answerTo, questions, 1_500);
    }

    @Test
    void compiler() throws Exception {
        List<Question> questions = new ArrayList<>();
        for (Corpus.Call call : Corpus.calls()) {
            if (List.of("miniimp", "simp").contains(call.entries().get("lang"))) {
                for (String analysis : List.of("defined", "live", "reaching")) {
                    questions.add(question(call, "cfg", "analysis", analysis));
                }
                questions.add(question(call, "cfg", "format", "dot"));
                questions.add(question(call, "compile", "optimize", "true"));
                questions.add(question(call, "compile", "registers", "4"));
            }
        }
        compare("compiler", CompilerBundle::answerTo, questions, 500);
    }

    /** Each tree and trace becomes an exercise, which is then graded as it stands and with a guess in every hole. */
    @Test
    void exercises() throws Exception {
        List<Question> questions = new ArrayList<>();
        for (Corpus.Call call : Corpus.calls()) {
            if (List.of("derive", "types", "trace").contains(call.command())) {
                Question making = question(call, "exercise", "of", call.command());
                questions.add(making);
                JsonElement made = JsonParser.parseString(ExercisesBundle.answerTo(making))
                        .getAsJsonObject()
                        .get("value");
                if (made != null) {
                    questions.addAll(gradings(making.text("lang"), made.getAsString()));
                }
            }
        }
        for (String shipped : List.of("../examples/exercises", "../examples/answers")) {
            try (Stream<Path> files = Files.list(Path.of(shipped))) {
                for (Path file : files.sorted().toList()) {
                    String text = Files.readString(file);
                    String language = text.lines()
                            .filter(line -> line.startsWith("lang "))
                            .findFirst()
                            .orElseThrow();
                    questions.addAll(gradings(language.substring("lang ".length()), text));
                }
            }
        }
        compare("exercises", ExercisesBundle::answerTo, questions, 100);
    }

    private static List<Question> gradings(String language, String exercise) {
        return Stream.of(exercise, exercise.replace("?", "1"))
                .map(code -> Question.of(
                        "ask", "grade", "lang", language, "hint", "true", "exercise", exercise, "code", code))
                .toList();
    }

    @Test
    void proofs() throws Exception {
        compare("proofs", ProofsBundle::answerTo, proofQuestions(), 40);
    }

    /** How far a proof that needs a timeout gets in the page's own time depends on the machine. */
    private static List<Question> proofQuestions() throws IOException {
        return Corpus.calls().stream()
                .filter(call -> List.of("wp", "verify").contains(call.command()) && !call.hasTimeout())
                .map(call -> question(call, call.command(), "format", "view"))
                .toList();
    }

    private static Question question(Corpus.Call call, String ask, String name, String value) {
        Map<String, String> entries = new TreeMap<>(call.entries());
        entries.put("ask", ask);
        entries.put(name, value);
        return new Question(entries);
    }

    /** At least {@code fewestValues} answers must have a value, since refusals would agree too easily. */
    private void compare(String bundle, Function<Question, String> onTheJvm, List<Question> all, int fewestValues)
            throws IOException, InterruptedException, ExecutionException {
        List<Question> questions = all.stream().distinct().toList();
        Gson gson = new Gson();
        Path asked = Files.write(
                folder.resolve("questions"),
                questions.stream().map(it -> gson.toJson(it.entries())).toList());
        Path answered = folder.resolve("answers");
        Process node = new ProcessBuilder(
                        "node",
                        "src/test/node/answer.js",
                        "target/teavm/" + bundle + ".cjs",
                        asked.toString(),
                        answered.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        FutureTask<List<String>> expected =
                new FutureTask<>(() -> questions.stream().map(onTheJvm).toList());
        Thread.ofPlatform().stackSize(Limits.LARGE_STACK_BYTES).start(expected);
        assertThat(node.waitFor()).as(Files.readString(folder.resolve("log"))).isZero();

        List<String> actual = Files.readAllLines(answered);
        assertThat(actual).hasSameSizeAs(questions);
        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < questions.size(); i++) {
            if (!actual.get(i).equals(expected.get().get(i))) {
                softly.assertThat(actual.get(i))
                        .as("%s", questions.get(i))
                        .isEqualTo(expected.get().get(i));
            }
        }
        softly.assertAll();
        assertThat(actual.stream()
                        .filter(answer -> answer.startsWith("{\"value\""))
                        .count())
                .isGreaterThanOrEqualTo(fewestValues);
    }
}
