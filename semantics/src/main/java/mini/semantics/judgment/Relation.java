package mini.semantics.judgment;

/** The forms of judgment, and of side condition. Each has a context, a subject and a result. */
public enum Relation {
    /** ⟨σ, a⟩ → n. */
    EXPRESSION,
    /** ⟨σ, c⟩ → σ′. */
    COMMAND,
    /** ⟨p, n⟩ → n′. The input is the context. */
    PROGRAM,
    /** ρ ⊢ t → v. */
    ENVIRONMENT,
    /** e ⇒ v. */
    SUBSTITUTION,
    /** From a term or a configuration to the next. */
    STEP,
    /** Γ ⊢ t : τ. */
    TYPING,

    /** {@code 5 is 3+2}. The operation is the subject. */
    IS,
    /** {@code v ≠ 0}. */
    DIFFERS,
    /** {@code A(x) = v}, or {@code (x:t) ∈ Γ}. */
    BOUND,
    /** {@code x ∉ A}. */
    UNBOUND;

    /** Whether it holds by calculation, not by a rule. */
    public boolean isSideCondition() {
        return compareTo(IS) >= 0;
    }

    public boolean isLookUp() {
        return this == BOUND || this == UNBOUND;
    }
}
