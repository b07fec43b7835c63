package mini.launcher.playground;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Opens a link in the user's browser. */
public final class Browser {
    /** An opener that fails does so at once. One that is still running is the browser itself. */
    private static final long PATIENCE_SECONDS = 2;

    /** Windows takes no command line of more than 32,767 characters, and the other systems not many more. */
    private static final int LONGEST_ARGUMENT = 30_000;

    private Browser() {}

    /** {@code chosen} is the program that {@code BROWSER} names. False if no browser could be started. */
    public static boolean open(Link link, Optional<String> chosen) throws IOException {
        List<String> command = chosen.isPresent() ? List.of(chosen.get(), address(link)) : opener(forwarding(link));
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return !process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || process.exitValue() == 0;
        } catch (IOException _) {
            return false;
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static String address(Link link) throws IOException {
        String whole = link.toString();
        return whole.length() <= LONGEST_ARGUMENT
                ? whole
                : forwarding(link).toUri().toString();
    }

    /** The systems' openers drop the fragment of a file's address, so they get a page that goes on to the whole link. */
    private static Path forwarding(Link link) throws IOException {
        if (link.entries().isEmpty()) {
            return link.page();
        }
        String address = link.toString().replace("&", "&amp;");
        String html = """
                <!doctype html>
                <meta charset="utf-8">
                <meta http-equiv="refresh" content="0; url=%1$s">
                <title>mini playground</title>
                <a href="%1$s">Open the playground</a>
                """.formatted(address);
        Path page = link.page().resolveSibling("open.html");
        Site.write(page, html.getBytes(StandardCharsets.UTF_8));
        return page;
    }

    private static List<String> opener(Path page) {
        String system = System.getProperty("os.name");
        String file = page.toAbsolutePath().toString();
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", file);
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open", file);
    }
}
