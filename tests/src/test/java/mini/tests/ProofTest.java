package mini.tests;

import static java.util.stream.Collectors.joining;
import static mini.tests.support.MiniCommand.mini;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import mini.tests.support.Tools;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(MiniCommand.TAG)
class ProofTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x >= 0 | if x < # then x := x + 1 else x := x + 2         | x >= 50
            s = 0  | if a# > 0 then s := s + a# else s := s - a#      | s >= 0
            true   | if a# > m then m := a# else skip                 | m >= a0 && m >= a49
            x >= 0 | if x % 2 = 0 then x := x / 2 else x := 3 * x + 1 | x >= 0
            x = y  | if a# > 0 then x := x + 1 else y := y - 1        | x = y + 50
            """)
    void fiftyConditionalsInARow(String pre, String conditional, String post) {
        String program = IntStream.range(0, 50)
                .mapToObj(i -> conditional.replace("#", "" + i))
                .collect(joining(";\n"));
        assertThat(mini("verify", "-e", program, "--pre", pre, "--post", post).out())
                .startsWith("verified\n");
        assertThat(mini("verify", "-e", program, "--pre", pre, "--post", post, "--format", "smt2")
                        .out())
                .hasSizeLessThan(100_000);
    }

    @Test
    void aHardFormulaIsUnknown() {
        Outcome outcome =
                mini("verify", "--timeout", "3", "-e", "{x > 0 && y > 0} skip {x * x * x + y * y * y != z * z * z}");
        assertThat(outcome.out()).startsWith("unknown\n").contains("ran out of time");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.exit()).isEqualTo(3);
    }

    @Test
    void anEquivalenceWithoutAProofIsUnknown() {
        Outcome outcome =
                mini("equiv", "--no-infer", "-e", "while 0 < x do x := x - 1", "-e", "if 0 < x then x := 0 else skip");
        assertThat(outcome.out())
                .startsWith("unknown\n")
                .contains("small starts", "turn together", "variant", "unrolled");
        assertThat(outcome.exit()).isEqualTo(3);
    }

    @Test
    void anExponentialPreconditionIsRefused() {
        String program = IntStream.range(0, 50)
                .mapToObj(i -> "if a" + i + " > 0 then s := s + b" + i + " else skip")
                .collect(joining(";\n"));
        Outcome outcome = mini("wp", "-e", program, "--post", "s > 0");
        assertThat(outcome.err()).contains("more than 20,000 terms");
        assertThat(outcome.exit()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{n >= 0} s := 0; i := 0; while i < n invariant 2 * s = i * (i + 1) && i <= n variant n - i do (i := i + 1; s := s + i) {2 * s = n * (n + 1)}",
                "{x >= 0} q := 0; while x >= y invariant x >= 0 variant x do (x := x - y; q := q + 1) {x < y}",
                "{x < 0 && y < 0} r := x % y; q := x / 3 {r <= 0 && r > y && 3 * q >= x}",
                "r := x % 2; q := 1 / r {r >= 0}",
                "{n >= 0} i := 0; while i < n do i := i + 1 {i = max(n, 0) && min(i, 0) = 0 && abs(i) = n}",
                "{forall k. k > x => k > y} x := x - 1; {x >= y - 1} skip {exists k. y < k < x}",
                "{n >= 1} f := n {f * (n - 1)! = n! && x^n = x * x^(n - 1) && gcd(n, 0) = n}",
                "def main with input n output é' as while 0 < n invariant true do (é' := n; n := n - 1) {true}"
            })
    void otherSolversAgreeOnEachExportedCondition(String program) {
        List<String> expected = answers(program);
        for (List<String> solver : List.of(List.of("z3", "-in"), List.of("cvc5"))) {
            assertThat(run(solver, script(program)))
                    .as("%s", solver)
                    .isNotEmpty()
                    .isEqualTo(expected);
        }
    }

    /** Unlike brute force, Z3 also covers the numbers outside a box. */
    @Test
    void z3AgreesOnRandomTriples() {
        List<String> ours = new ArrayList<>();
        StringBuilder scripts = new StringBuilder();
        for (long seed = 0; seed < 120; seed++) {
            RandomChoices random = new RandomChoices(seed, Set.of(RandomChoices.Feature.ALL_OPERATORS));
            ImpGenerator generator = new ImpGenerator(random, Language.SIMP).withoutLoops();
            Optional<Expr> claim = Optional.of(generator.condition(2));
            String triple = OneLine.of(
                    new Program.Imperative(Optional.empty(), claim, generator.command(2), claim),
                    Style.of(Language.SIMP));
            ours.addAll(answers(triple));
            scripts.append(script(triple));
        }
        List<String> theirs = run(List.of("z3", "-in", "rlimit=300000"), scripts.toString());
        assertThat(theirs).hasSameSizeAs(ours);
        List<String> pairs = IntStream.range(0, ours.size())
                .mapToObj(i -> ours.get(i) + " " + theirs.get(i))
                .toList();
        assertThat(pairs).doesNotContain("sat unsat", "unsat sat");
        assertThat(pairs).filteredOn("unsat unsat"::equals).hasSizeGreaterThan(40);
        assertThat(pairs).filteredOn("sat sat"::equals).hasSizeGreaterThan(20);
    }

    private static List<String> answers(String program) {
        return Pattern.compile("\"conditions\":\\[.*?]")
                .matcher(mini("verify", "--format", "json", "-e", program).out())
                .results()
                .flatMap(list -> Pattern.compile("\"status\":\"(\\w+)\"")
                        .matcher(list.group())
                        .results())
                .map(match -> match.group(1).replace("proved", "unsat").replace("failed", "sat"))
                .toList();
    }

    private static String script(String program) {
        return mini("verify", "--format", "smt2", "-e", program).out();
    }

    private static List<String> run(List<String> solver, String script) {
        Tools.require(solver.getFirst());
        return Processes.run(new ProcessBuilder(solver), script.getBytes(StandardCharsets.UTF_8))
                .out()
                .lines()
                .toList();
    }

    private static Stream<List<String>> cases(String file) throws IOException {
        return Files.readAllLines(Processes.ROOT.resolve("benchmarks/proofs").resolve(file)).stream()
                .filter(line -> !line.startsWith("//"))
                .map(line -> List.of(line.split(" \\| ", -1)));
    }

    static Stream<List<String>> linearLoops() throws IOException {
        return cases("linear.txt");
    }

    @ParameterizedTest
    @MethodSource("linearLoops")
    void linearLoopsNeedNoInvariant(List<String> row) {
        assertThat(mini("verify", "-e", row.getLast()).out()).startsWith("verified\n");
    }

    static Stream<List<String>> laws() throws IOException {
        return cases("laws.txt");
    }

    @ParameterizedTest
    @MethodSource("laws")
    void theLawsOfCommandsAreDecided(List<String> row) {
        Stream<String> options = row.stream().skip(4).flatMap(words -> Stream.of(words.split(" ", -1)));
        String[] arguments = Stream.concat(Stream.of("equiv", "-e", row.get(2), "-e", row.get(3)), options)
                .toArray(String[]::new);
        assertThat(mini(arguments).out()).startsWith(row.get(1) + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{n ≥ 0} f := 1; i := 0; while i < n do (i := i + 1; f := f * i) {f = n!}",
                "{n >= 0 && m >= 0} c := 0; i := 0; while i < n do (j := 0; while j < m do (c := c + 1; j := j + 1); i := i + 1) {c = n * m}",
                "{y > 0 and k = 3} while x > 0 invariant true variant x do if x > y then x := x - y else x := x - 1 {x <= 0 and k = 3}",
                "{y != 0} if x < 0 then q := 0 else q := x / y * y {∀k. k > x ∧ k > 0 → k > q}",
                "def main with input n output r as r := 0; while r < n do r := r + 1 {r >= n}"
            })
    void anOutlineVerifiesAsItIsPrinted(String program) {
        String report = mini("verify", "--steps", "-e", program).out();
        String outline = report.substring(report.indexOf("\n\n") + 2);
        assertThat(mini("verify", "--no-infer", "-e", outline).out())
                .as(outline)
                .startsWith("verified\ntotal correctness")
                .contains("assertion follows");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--steps", "--raw"})
    void theStepsOfWpVerify(String option) {
        String program = "i := 0; while i < n invariant i <= n do if i < 9 then i := i + 1 else i := n {i = n}";
        String outline = mini("wp", "--steps", option, "-e", program).out();
        assertThat(mini("verify", "--no-infer", "-e", outline).out())
                .as(outline)
                .startsWith("verified\n")
                .contains("assertion follows");
    }
}
