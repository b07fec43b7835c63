package mini.core.explain;

import java.util.Optional;
import mini.core.Host;
import mini.core.Parameter;
import mini.core.Phrase;
import mini.core.Refusal;
import mini.core.Start;
import mini.semantics.explore.CurlyMode;
import mini.semantics.value.Stuck;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;

/** What a derivation and a trace share: which programs have one, and how it ends. */
final class Explanations {
    private Explanations() {}

    static void check(String command, Phrase phrase, Start start, Host host) {
        start.check(phrase.language(), CurlyMode.PLAIN, host);
        if (phrase.language() == Language.CURLY) {
            throw Refusal.usage(
                    "Curly's course has no rules for `" + command + "` to show: try `mini run` or `mini explore`");
        }
    }

    /** Applies the rules, and says why they stopped if they did not finish. */
    static Optional<Diagnostic> stopOf(Runnable rules, Host host) {
        try {
            rules.run();
            return Optional.empty();
        } catch (Stuck stuck) {
            return Optional.of(
                    stuck.isOutOfSteps()
                            ? stuck.reason()
                                    .withHint("the program may never end"
                                            + Parameter.MAX_STEPS.advice(host, "; if it does, raise the limit with %s"))
                            : stuck.reason());
        }
    }
}
