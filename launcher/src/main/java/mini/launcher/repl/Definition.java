package mini.launcher.repl;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mini.syntax.tree.Name;
import mini.syntax.tree.Term;
import org.graalvm.polyglot.Value;

/**
 * A name defined in the REPL. {@code binding} is its {@code let} or {@code letfun}, and {@code uses} are the definitions
 * that it saw, which later ones do not replace. The lambda calculus has no {@code value} on the engine.
 */
final class Definition {
    private final Term binding;
    private final List<Definition> uses;
    private final Optional<Value> value;
    private final String line;

    Definition(Term binding, List<Definition> uses, Optional<Value> value, String line) {
        this.binding = binding;
        this.uses = uses;
        this.value = value;
        this.line = line;
    }

    static Name nameOf(Term binding) {
        return binding instanceof Term.Let let ? let.name() : ((Term.LetFun) binding).name();
    }

    static Term withBody(Term binding, Term body) {
        return switch (binding) {
            case Term.Let it -> new Term.Let(it.name(), it.value(), body, it.span());
            case Term.LetFun it -> new Term.LetFun(it.name(), it.type(), it.function(), body, it.span());
            default -> throw new IllegalArgumentException("not a definition");
        };
    }

    String name() {
        return nameOf(binding).text();
    }

    Optional<Value> value() {
        return value;
    }

    /** Its name, type and value, as shown when it was made. */
    String line() {
        return line;
    }

    /** The term inside the definitions that it needs, directly or not. {@code all} is every definition, oldest first. */
    static Term inside(Term term, List<Definition> uses, List<Definition> all) {
        Set<Definition> needed = new HashSet<>(uses);
        Term whole = term;
        for (Definition definition : all.reversed()) {
            if (needed.contains(definition)) {
                needed.addAll(definition.uses);
                whole = withBody(definition.binding, whole);
            }
        }
        return whole;
    }
}
