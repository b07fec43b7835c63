package mini.semantics.grade;

import java.util.Optional;
import mini.semantics.judgment.Phrase;
import mini.semantics.outline.Line;

/** A line of a trace. It has no configuration if it is a gap or cannot be read. */
public record Row(Line line, Kind kind, Optional<Phrase> configuration, Optional<String> label) {
    public enum Kind {
        START,
        STEP,
        /** {@code →*}. */
        STEPS,
        /** A lone {@code ?}, which stands for any number of rows. */
        GAP
    }

    /** The rule's name, unless it is left out or is a hole. */
    public Optional<String> rule() {
        return label.filter(name -> !name.equals("?"));
    }

    boolean asksForRule() {
        return label.isPresent() && rule().isEmpty();
    }

    Optional<Phrase> complete() {
        return configuration.filter(Phrase::isGround);
    }
}
