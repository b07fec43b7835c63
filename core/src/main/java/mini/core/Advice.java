package mini.core;

import java.util.function.UnaryOperator;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.text.Remedies;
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
        return changed(result, error -> onUnsetVariable(error, phrase, host));
    }

    /** The same result, with the host's own names in its {@link Remedies}. */
    static <T> Result<T> inWordsOf(Host host, Result<T> result) {
        return changed(result, error -> error.withHint(error.hint().map(hint -> inWordsOf(host, hint))));
    }

    private static String inWordsOf(Host host, String hint) {
        if (hint.equals(Remedies.BASE_CASE)) {
            return hint + Parameter.MAX_DEPTH.advice(host, ", or raise the limit with %s");
        } else if (hint.equals(Remedies.STARTING_VALUES)
                && host.nameOf(Parameter.VARIABLES).isPresent()) {
            return Parameter.VARIABLES.advice(host, "give variables their first values with %s x=3");
        }
        for (Language language : Language.values()) {
            String remedy = Remedies.choose(language);
            if (hint.contains(remedy)) {
                return host.nameOf(Parameter.LANGUAGE)
                        .map(instruction -> hint.replace(remedy, instruction.replace("%s", language.id())))
                        .orElse(hint);
            }
        }
        return hint;
    }

    private static <T> Result<T> changed(Result<T> result, UnaryOperator<Diagnostic> change) {
        return new Result<>(
                result.status(),
                result.value(),
                result.problems().stream()
                        .map(problem -> problem instanceof Problem.Located it
                                ? new Problem.Located(
                                        it.status(), it.source(), change.apply(it.diagnostic()), it.details())
                                : problem)
                        .toList());
    }
}
