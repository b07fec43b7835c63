package mini.syntax.tree;

import java.util.List;
import java.util.Locale;

/** A way to spell one of the two syntax trees. */
public enum Language {
    MINIIMP("MiniImp", true, "miniimp", "minimp", "mimp", "imp", "mi"),
    SIMP("SIMP", true, "simp"),
    CURLY("Curly", true, "c"),
    MINIFUN("MiniFun", false, "minifun", "minityfun", "mfun", "mtfun", "fun", "mf"),
    MICROCAML("Micro-OCaml", false, "ml"),
    EXP("Exp", false, "exp"),
    LAMBDA("the lambda calculus", false, "lam");

    private final String title;
    private final boolean imperative;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Language(String title, boolean imperative, String... extensions) {
        this.title = title;
        this.imperative = imperative;
        this.extensions = List.of(extensions);
    }

    /** The name that {@code --lang} takes. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return id();
    }

    /** The name for use in a sentence. */
    public String title() {
        return title;
    }

    /** Whether its programs are {@link Command}s rather than {@link Term}s. */
    public boolean isImperative() {
        return imperative;
    }

    /** Its file extensions, without the dot, the usual one first. */
    public List<String> extensions() {
        return extensions;
    }
}
