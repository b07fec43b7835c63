package mini.core;

import mini.syntax.text.Diagnostic;

/** How an operation ended. The command line exits with its code. */
public enum Status {
    SUCCESS(0),
    PROGRAM_AT_FAULT(1),
    CALL_AT_FAULT(2),
    NO_ANSWER(3);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public static Status of(Diagnostic diagnostic) {
        return switch (diagnostic.kind()) {
            case WARNING -> SUCCESS;
            case BAD_INPUT -> CALL_AT_FAULT;
            case LIMIT -> NO_ANSWER;
            default -> PROGRAM_AT_FAULT;
        };
    }

    /** The one that stands for both. */
    public Status worst(Status other) {
        return code >= other.code ? this : other;
    }
}
