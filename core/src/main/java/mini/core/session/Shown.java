package mini.core.session;

import java.util.Optional;
import mini.core.RuntimeValue;

/** One line of a reply: a name, or {@code -} for none, with its value and its type if it has one. */
public record Shown(String name, Optional<String> type, RuntimeValue value) {
    static final String NO_NAME = "-";
}
