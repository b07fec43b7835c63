package mini.core;

import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.tree.Language;

/** Hints that depend on what the front end offers. */
final class Advice {
    private Advice() {}

    /** A SIMP program has no input, so a variable that it reads first is most likely meant to start set. */
    private static Diagnostic onUnsetVariable(Diagnostic error, Phrase phrase, Host host) {
        if (error.kind() != Diagnostic.Kind.UNBOUND_VARIABLE
                || phrase.language() != Language.SIMP
                || host.nameOf(Parameter.VARIABLES).isEmpty()) {
            return error;
        }
        String name = phrase.source().text(error.span());
        boolean hasSuggestion = error.hint()
                .filter(hint -> !hint.equals(Faults.assignFirst(name)))
                .isPresent();
        return hasSuggestion
                ? error
                : error.withHint(Parameter.VARIABLES.advice(
                        host, "give it a starting value with %s " + name + "=3, or assign it before this"));
    }

    /** The same result, with the hints that this host's user can follow. */
    static <T> Result<T> added(Result<T> result, Phrase phrase, Host host) {
        return new Result<>(
                result.status(),
                result.value(),
                result.problems().stream()
                        .map(problem -> problem instanceof Problem.Located it
                                ? Problem.at(it.source(), onUnsetVariable(it.diagnostic(), phrase, host), it.details())
                                : problem)
                        .toList());
    }
}
