package mini.conform.compiler;

import java.util.Locale;

/** What went wrong. */
public enum Symptom {
    WRONG_RESULT("wrong result"),
    CRASH("the compiler fails"),
    HANG("the compiler does not end"),
    MISSING_OUTPUT("no output file"),
    UNREADABLE_CODE("unreadable code"),
    ENDLESS_CODE("endless code"),
    MISSING_LABEL("a missing label"),
    UNSET_REGISTER("a register is read before it is written"),
    UNSET_MEMORY("an address is read before it is written"),
    UNSET_OUTPUT("the output register is not written"),
    SWAPPED_STORE("the operands of `store` are swapped"),
    TOO_MANY_REGISTERS("more registers than allowed");

    private final String description;

    Symptom(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it names the fault by itself, whatever the program was. */
    boolean isDiagnosis() {
        return this == SWAPPED_STORE || this == TOO_MANY_REGISTERS;
    }

    /** Whether it can be seen in the code, so that it is no side effect of a wrong value. */
    boolean isEvident() {
        return isDiagnosis() || this == MISSING_LABEL || this == UNREADABLE_CODE;
    }
}
