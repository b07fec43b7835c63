package mini.core.session;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import mini.core.Host;
import mini.core.Phrase;
import mini.core.Refusal;
import mini.core.Result;
import mini.core.Start;
import mini.syntax.tree.Language;

/** The definitions or the state of one language in a session. Its methods throw {@link Refusal}. */
sealed interface Scope permits FunScope, ImpScope {
    record Change(Scope next, List<Shown> shown) {}

    /** A phrase with all that it needs of the scope, for a request that knows no sessions. */
    record ClosedPhrase(Phrase phrase, Start start) {}

    static Scope empty(Language language) {
        return language.isImperative() ? new ImpScope(Collections.emptyNavigableMap()) : new FunScope(List.of());
    }

    Change enter(Entry entry, Host host);

    Change load(Entry file, Optional<BigInteger> input, Host host);

    Result<String> typeOf(Entry entry, Host host);

    ClosedPhrase close(Entry entry, Host host);

    List<Shown> all();
}
