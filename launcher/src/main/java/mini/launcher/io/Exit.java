package mini.launcher.io;

import mini.syntax.text.Diagnostic;

/** The exit codes. */
public enum Exit {
    SUCCESS(0),
    PROGRAM_AT_FAULT(1),
    CALL_AT_FAULT(2),
    NO_ANSWER(3);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public static Exit of(Diagnostic diagnostic) {
        return switch (diagnostic.kind()) {
            case WARNING -> SUCCESS;
            case BAD_INPUT -> CALL_AT_FAULT;
            case LIMIT -> NO_ANSWER;
            default -> PROGRAM_AT_FAULT;
        };
    }

    /** The one that a command with several results exits with. */
    public Exit worst(Exit other) {
        return code >= other.code ? this : other;
    }
}
