package mini.core.session;

import java.util.List;
import mini.syntax.parse.LetChain;

/** A name defined in a session. {@code uses} are the definitions that it saw, which later ones do not replace. */
final class Definition {
    final LetChain.Link binding;
    final List<Definition> uses;
    final Shown shown;

    Definition(LetChain.Link binding, List<Definition> uses, Shown shown) {
        this.binding = binding;
        this.uses = uses;
        this.shown = shown;
    }
}
