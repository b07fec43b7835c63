package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mini.tests.support.MiniCommand;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(MiniCommand.TAG)
class GradeFolderTest {
    @Test
    void findsAnswersAsTheyAreHandedIn(@TempDir Path folder) throws IOException {
        List<String> answers = List.of("1.deriv", "2.DERIV", "3.deriv.txt", "4/answer.deriv");
        List<String> others = List.of("notes.txt", "__MACOSX/._1.deriv", ".history/1.deriv", "1.deriv.bak");
        for (String name : Stream.concat(answers.stream(), others.stream()).toList()) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), "lang exp\n1 => 1\n");
        }
        assertThat(MiniCommand.mini("grade", folder.toString()).out().lines())
                .containsExactlyElementsOf(answers.stream()
                        .map(name -> folder.resolve(name) + ": right (1 line)")
                        .toList());
    }
}
