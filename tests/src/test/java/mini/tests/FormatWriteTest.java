package mini.tests;

import static mini.tests.support.MiniCommand.mini;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(MiniCommand.TAG)
class FormatWriteTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"ISO-8859-1, café", "ISO-8859-2, żółć", "windows-1251, привет Ђ", "IBM437, Größe üì", "Shift_JIS, 表示　"})
    void keepsTheBytesOfAnEncodingThatItCanOnlyGuess(Charset charset, String comment) throws IOException {
        Path file = folder.resolve("old.simp");
        Files.writeString(file, "if not x<=1 then skip else skip // " + comment, charset);

        assertThat(mini("fmt", "--write", file.toString())).isEqualTo(Outcome.success(""));

        assertThat(file).hasBinaryContent(("if not x <= 1 then skip else skip // " + comment + "\n").getBytes(charset));
        assertThat(mini("fmt", "--check", file.toString())).isEqualTo(Outcome.success(""));
    }

    @Test
    void leavesAFileWithBrokenUtf16() throws IOException {
        byte[] bytes = "\uFEFF1+2 // ab".getBytes(StandardCharsets.UTF_16BE);
        bytes[bytes.length - 4] = (byte) 0xDC;
        Path file = Files.write(folder.resolve("cut.minifun"), bytes);

        assertThat(mini("fmt", "--write", file.toString()).err()).contains("is left as it is");

        assertThat(file).hasBinaryContent(bytes);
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
