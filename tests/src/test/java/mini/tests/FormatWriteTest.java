package mini.tests;

import static mini.tests.support.MiniCommand.mini;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(MiniCommand.TAG)
class FormatWriteTest {
    @TempDir
    Path folder;

    @Test
    void saysWhenItConvertsAGuessedEncoding(@TempDir Path home) throws IOException {
        Path file = Files.writeString(home.resolve("old.minifun"), "1+2 // café", StandardCharsets.ISO_8859_1);
        assertThat(MiniCommand.mini("fmt", "--write", file.toString()).err()).contains("was read as Windows-1252");
        assertThat(Files.readString(file)).isEqualTo("1 + 2 // café\n");
    }

    @Test
    void replacesWhatParsesAndLeavesTheRest() throws IOException {
        Path good = Files.writeString(folder.resolve("good.simp"), "x:=1;y:=2\r\n");
        Files.setPosixFilePermissions(good, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.simp"), good);
        Path bad = Files.writeString(folder.resolve("bad.simp"), "x:=;");

        assertThat(mini("fmt", "--write", bad.toString(), link.toString()).exit())
                .isEqualTo(1);

        assertThat(Files.readString(good)).isEqualTo("x := 1;\r\ny := 2\r\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(good)))
                .isEqualTo("rw-r-----");
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(bad)).isEqualTo("x:=;");
        assertThat(folder.toFile().list()).hasSize(3);
        assertThat(mini("fmt", "--check", good.toString())).isEqualTo(Outcome.success(""));
    }
}
