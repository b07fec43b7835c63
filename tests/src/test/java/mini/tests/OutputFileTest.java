package mini.tests;

import static mini.tests.support.MiniCommand.mini;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code -o FILE}. */
@Tag(MiniCommand.TAG)
class OutputFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"derive, a.tex, latex", "derive, a.HTML, html", "trace, a.json, json", "trace, a, text"})
    void theNameChoosesTheFormat(String command, String name, String format) {
        Path file = folder.resolve(name);
        assertThat(mini(command, "-e", "1 + 2", "-o", file.toString())).isEqualTo(Outcome.success(""));
        assertThat(file)
                .hasContent(mini(command, "-e", "1 + 2", "--format", format).out());
    }

    @Test
    void aPartialTreeIsWrittenAndItsErrorReported() throws IOException {
        Path file = Files.writeString(folder.resolve("tree.txt"), "an earlier tree");
        Outcome outcome = mini("derive", "-e", "1 / 0", "-o", file.toString());
        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.err()).contains("division by zero");
        assertThat(file).content().contains("STUCK");
    }

    @Test
    void aCommandWithNoResultLeavesTheFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("tree.txt"), "mine");
        assertThat(mini("derive", "-e", "1 +", "-o", file.toString()).exit()).isEqualTo(1);
        assertThat(mini("trace", "--lang", "curly", "-e", "x = 1;", "-o", file.toString())
                        .exit())
                .isEqualTo(2);
        assertThat(file).hasContent("mine");
    }

    @Test
    void theProgramIsNotOverwritten() throws IOException {
        Path program = Files.writeString(folder.resolve("one.minifun"), "1");
        Outcome outcome = mini("derive", program.toString(), "-o", folder + "/./one.minifun");
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("will not write over the program");
        assertThat(program).hasContent("1");
    }

    @Test
    void aMissingFolderIsNamed() {
        Path file = folder.resolve("missing/trace.txt");
        assertThat(mini("trace", "-e", "1", "-o", file.toString()))
                .isEqualTo(new Outcome(2, "", "mini: error: cannot write " + file + ": its folder does not exist\n"));
    }
}
