package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.util.List;
import mini.core.session.Shown;

/** A REPL's reply. */
public final class SessionView {
    private SessionView() {}

    public static String text(List<Shown> lines) {
        return lines.stream()
                .map(line -> line.name() + line.type().map(type -> " : " + type).orElse("") + " = "
                        + line.value().show() + "\n")
                .collect(joining());
    }
}
