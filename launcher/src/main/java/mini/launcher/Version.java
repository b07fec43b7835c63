package mini.launcher;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import mini.launcher.engine.Runner;
import org.graalvm.nativeimage.ImageInfo;

/** What {@code --version} says. */
final class Version {
    private Version() {}

    static String number() {
        try (InputStream in = requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String runtime() {
        String platform = ImageInfo.inImageCode() ? "native executable" : "Java " + System.getProperty("java.version");
        return platform + ", JIT " + (Runner.hasJit() ? "on" : "off: programs are interpreted");
    }
}
