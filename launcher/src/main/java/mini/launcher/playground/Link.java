package mini.launcher.playground;

import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.SequencedMap;

/** The address of a page, with the entries of a share link in its fragment. */
public record Link(Path page, SequencedMap<String, String> entries) {
    @Override
    public String toString() {
        String fragment = entries.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + encoded(entry.getValue()))
                .collect(joining("&"));
        return page.toAbsolutePath().normalize().toUri() + (entries.isEmpty() ? "" : "#" + fragment);
    }

    /** A form writes a space as {@code +}, but in a link {@code +} is itself. */
    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
