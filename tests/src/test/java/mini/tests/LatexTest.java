package mini.tests;

import static java.util.stream.Collectors.joining;
import static mini.tests.support.MiniCommand.mini;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import mini.tests.support.Tools;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Trees and traces compile, and fit the page without being scaled. */
@Tag(MiniCommand.TAG)
class LatexTest {
    private static final String LOOP = "x := 4; while x > 3 do x := x - 1";
    private static final String UNSCALED = "\\usepackage{bussproofs}\\newcommand{\\minifit}{\\usebox0}\n";

    private static final List<String> AWKWARD = List.of(
            LOOP,
            "x := 1; if ¬(x ≤ 0) ∨ true then y := z else skip",
            "while true do x := 1",
            "x := " + "9".repeat(3201) + "; y := x + 1",
            "let %1$s = 1 in %1$s + %1$s".formatted("quite_long_".repeat(9) + "name"),
            "(* \\end{document} *) let é_1' = 7 % 4 in let 名前名前名前名前名前名前名前 = é_1' < 2 in 1 / 0",
            "1" + " + (2".repeat(30) + ")".repeat(30));

    @TempDir
    Path folder;

    @BeforeAll
    static void requireTex() {
        Tools.require("pdflatex");
    }

    /** The tree, the trace and any typing tree of each example and each awkward program. */
    private static List<String> everything(String... options) throws IOException {
        List<List<String>> programs = new ArrayList<>();
        AWKWARD.forEach(text -> programs.add(List.of("-e", text)));
        try (Stream<Path> files = Files.list(Processes.ROOT.resolve("examples"))) {
            for (Path file : files.sorted().toList()) {
                String name = file.toString();
                if (name.endsWith(".simp")) {
                    programs.add(List.of(name, "--set", "a=12,b=8,x=7,y=2"));
                } else if (name.matches(".*\\.mini(imp|fun)")) {
                    programs.add(List.of(name, "3"));
                } else if (name.matches(".*\\.(ml|exp|lam)")) {
                    programs.add(List.of(name));
                }
            }
        }
        assertThat(programs).hasSizeGreaterThan(AWKWARD.size() + 10);
        List<String> all = new ArrayList<>();
        for (List<String> program : programs) {
            all.add(latex(List.of("derive"), program, options));
            all.add(latex(List.of("trace"), program, options));
            if (program.getFirst().matches(".*\\.(minifun|ml|exp|lam)")) {
                all.add(latex(List.of("derive", "--types"), program.subList(0, 1), options));
            }
        }
        return all;
    }

    private static String latex(List<String> command, List<String> program, String... options) {
        Outcome outcome = mini(Stream.of(command, List.of("--format", "latex"), List.of(options), program)
                .flatMap(List::stream)
                .toArray(String[]::new));
        assertThat(outcome.out())
                .as("%s %s: %s", command, program, outcome.err())
                .contains("\\minicode");
        return outcome.out();
    }

    /** The lines of the log that say that something is missing or does not fit. */
    private List<String> complaints(String document) throws IOException {
        Files.writeString(folder.resolve("out.tex"), document);
        Outcome latex = Processes.run(
                new ProcessBuilder("pdflatex", "-draftmode", "-halt-on-error", "-interaction=batchmode", "out.tex")
                        .directory(folder.toFile()));
        String log = Files.readString(folder.resolve("out.log"), StandardCharsets.ISO_8859_1);
        assertThat(latex.exit()).as(log).isZero();
        return log.lines()
                .filter(line -> line.startsWith("Overfull") || line.startsWith("Missing character"))
                .toList();
    }

    private static String document(String preamble, String body) {
        return preamble + "\\begin{document}\n" + body + "\\end{document}\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"10pt", "12pt"})
    void everythingFitsAnArticle(String size) throws IOException {
        String preamble = "\\documentclass[a4paper," + size + "]{article}" + UNSCALED;
        assertThat(complaints(document(preamble, String.join("", everything()))))
                .isEmpty();
    }

    @Test
    void everythingFitsSlides() throws IOException {
        String frames = everything("--slide").stream()
                .map(body -> "\\begin{frame}[allowframebreaks]{A title}\n" + body + "\\end{frame}\n")
                .collect(joining());
        assertThat(complaints(document("\\documentclass{beamer}" + UNSCALED, frames)))
                .isEmpty();
    }

    @Test
    void rulesExercisesAndProofOutlinesFitAnArticle() throws IOException {
        Path examples = Processes.ROOT.resolve("examples");
        List<List<String>> commands = new ArrayList<>();
        for (String language : List.of("miniimp", "minifun", "simp", "microcaml", "exp", "lambda")) {
            commands.add(List.of("rules", "--lang", language));
        }
        commands.add(List.of("grade", examples.resolve("exercises").toString()));
        commands.add(List.of("verify", examples.resolve("divide.simp").toString()));
        commands.add(List.of("wp", "--steps", "-e", "x := " + "9".repeat(3201), "--post", "x > y"));
        StringBuilder body = new StringBuilder();
        for (List<String> command : commands) {
            Outcome outcome = mini(Stream.concat(command.stream(), Stream.of("--format", "latex"))
                    .toArray(String[]::new));
            assertThat(outcome.out()).as("%s: %s", command, outcome.err()).contains("\\begin{flushleft}");
            body.append(outcome.out());
        }
        assertThat(complaints(document("\\documentclass[a4paper]{article}" + UNSCALED, body.toString())))
                .isEmpty();
    }

    @Test
    void aNarrowColumnNeedsAWidthOrScaling() throws IOException {
        String column = "\\documentclass{article}\\setlength{\\textwidth}{200pt}";
        String wide = latex(List.of("derive"), List.of("-e", LOOP));
        String narrow = latex(List.of("derive", "--width", "42"), List.of("-e", LOOP));
        assertThat(complaints(document(column + UNSCALED, wide))).isNotEmpty();
        assertThat(complaints(document(column + UNSCALED, narrow))).isEmpty();
        assertThat(complaints(document(column + "\\usepackage{bussproofs,graphicx}", wide)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"derive, --no-labels", "derive, --slide", "trace, --width=40"})
    void aWholeDocumentCompiles(String command, String option) throws IOException {
        assertThat(complaints(latex(List.of(command, "--standalone", option), List.of("-e", LOOP))))
                .isEmpty();
    }

    @Test
    void anOutlineCompilesWithEveryLogicalSymbol() throws IOException {
        String triple = "{x ≥ 0 ∨ ¬(x ≤ 0)} y := x + 1 {∀k. k^2 ≠ -1 ∧ (k > y → k > 1) ⇔ ∃j. j = 3!}";
        String document = mini("verify", "--standalone", "-e", triple).out();
        assertThat(document).contains("\\exists", "\\Leftrightarrow").doesNotContain("U+");
        assertThat(complaints(document)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"derive", "trace"})
    void labelsCanBeLeftOut(String command) {
        assertThat(latex(List.of(command), List.of("-e", LOOP))).contains("ASSIGN");
        assertThat(latex(List.of(command, "--no-labels"), List.of("-e", LOOP))).doesNotContain("ASSIGN");
    }

    @Test
    void aDocumentsOwnMacrosAreUsed() throws IOException {
        String preamble = "\\documentclass{article}\\usepackage{bussproofs}"
                + "\\newcommand{\\minirule}[1]{\\typeout{rule #1}}\\newcommand{\\minicode}[1]{\\typeout{code #1}}\n";
        complaints(document(preamble, latex(List.of("derive"), List.of("-e", "1 + 2"))));
        assertThat(Files.readString(folder.resolve("out.log"), StandardCharsets.ISO_8859_1))
                .contains("rule OP", "code 1 + 2");
    }
}
