package mini.core;

/** What a hint may tell the user to change. Each front end has its own name for it: see {@link Host#nameOf}. */
public enum Parameter {
    /** Its name is a whole instruction, with {@code %s} for the language's id. */
    LANGUAGE,
    INPUT,
    VARIABLES,
    CHOICES,
    INPUT_REGISTER,
    OUTPUT_REGISTER,
    FALL_THROUGH,
    MAX_DEPTH,
    MAX_STEPS,
    MAX_STATES,
    POSTCONDITION,
    OBSERVED;

    /** The advice with the host's name for this parameter in place of {@code %s}, or nothing if it has none. */
    public String advice(Host host, String advice) {
        return host.nameOf(this).map(name -> advice.replace("%s", name)).orElse("");
    }
}
