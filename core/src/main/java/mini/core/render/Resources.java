package mini.core.render;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The text files that are packed with a module. */
public final class Resources {
    private Resources() {}

    /** The caller opens the resource, since a module can open only its own. */
    public static String text(@Nullable InputStream resource) {
        try (InputStream in = requireNonNull(resource, "a resource is not packed")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
