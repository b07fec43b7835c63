package mini.semantics.value;

import java.math.BigInteger;
import java.util.Optional;
import mini.syntax.text.Wording;
import mini.syntax.tree.Name;
import mini.syntax.tree.Term;

/** What an expression evaluates to. */
public sealed interface Value {
    record Int(BigInteger value) implements Value {}

    record Bool(boolean value) implements Value {}

    /** {@code (x, t, ρ)}, or with a name for itself {@code (f, x, t, ρ)}. */
    record Closure(Optional<Name> self, Term.Fun function, Environment environment) implements Value {}

    /** A term that is its own value: a function under substitution, or a free variable of the lambda calculus. */
    record Code(Term term) implements Value {}

    /** The value of a term that needs no evaluation. */
    static Value of(Term term) {
        return switch (term) {
            case Term.Num number -> new Int(number.value());
            case Term.Bool bool -> new Bool(bool.value());
            default -> new Code(term);
        };
    }

    /** For a message. */
    default String show() {
        return switch (this) {
            case Int(BigInteger value) -> Wording.integer(value);
            case Bool(boolean value) -> String.valueOf(value);
            case Code(Term.Var free) -> "the free variable " + free.name();
            case Closure _, Code _ -> Wording.FUNCTION;
        };
    }
}
