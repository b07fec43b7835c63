package mini.core.session;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import mini.core.Phrase;
import mini.core.Request;
import mini.core.Result;
import mini.core.Start;
import mini.syntax.parse.Detection;
import mini.syntax.parse.Parser;
import mini.syntax.parse.Token;
import mini.syntax.parse.TokenKind;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/** What a REPL knows between entries. It never changes: an entry returns the next session, so a failed one loses nothing. */
public final class Session {
    public record Reply(Session next, List<Shown> shown) {}

    private static final List<TokenKind> BINDERS =
            List.of(TokenKind.LET, TokenKind.LETFUN, TokenKind.FUN, TokenKind.LAMBDA);

    private final Language language;
    private final boolean isLanguageChosen;
    private final Map<Language, Scope> scopes;
    private final EntryLog log;

    private Session(Language language, boolean isLanguageChosen, Map<Language, Scope> scopes, EntryLog log) {
        this.language = language;
        this.isLanguageChosen = isLanguageChosen;
        this.scopes = scopes;
        this.log = log;
    }

    /** With no {@code language} it starts in MiniFun, and turns to MiniImp at an assignment. */
    public static Session start(Optional<Language> language) {
        return new Session(language.orElse(Language.MINIFUN), language.isPresent(), Map.of(), EntryLog.EMPTY);
    }

    public Language language() {
        return language;
    }

    /** Each language keeps its own definitions. */
    public Session in(Language chosen) {
        return new Session(chosen, true, scopes, log);
    }

    /** The definitions or the state. */
    public List<Shown> all() {
        return scope(language).all();
    }

    /** Reads an entry. Running it is a request of its own, so that a warning can be shown before an endless loop starts. */
    public Request<Request<Reply>> enter(SourceText entry) {
        return read(entry, (scope, parsed) -> host -> reply(scope.enter(parsed, host), parsed));
    }

    /** Like {@link #enter}, but it keeps all the definitions or the state of a file. */
    public Request<Request<Reply>> load(SourceText file, Optional<BigInteger> input) {
        Session chosen =
                in(Detection.of(file, Optional.empty(), Optional.of(language).filter(_ -> isLanguageChosen))
                        .language());
        return chosen.read(file, (scope, parsed) -> host -> chosen.reply(scope.load(parsed, input, host), parsed));
    }

    public Request<String> typeOf(SourceText entry) {
        return atOnce(read(entry, (scope, parsed) -> host -> scope.typeOf(parsed, host)));
    }

    /** Another request, made of an entry and the values that it needs. */
    public <T> Request<T> about(SourceText entry, BiFunction<Phrase, Start, Request<T>> request) {
        return atOnce(read(entry, (scope, parsed) -> host -> {
            Scope.ClosedPhrase closed = scope.close(parsed, host);
            return request.apply(closed.phrase(), closed.start()).attempt(host);
        }));
    }

    private <T> Request<Request<T>> read(SourceText text, BiFunction<Scope, Entry, Request<T>> work) {
        Language used = languageOf(text.text());
        return reader -> Entry.read(text, used, log, reader)
                .map(entry -> host ->
                        entry.log().locate(work.apply(scope(used), entry).answer(host)));
    }

    private static <T> Request<T> atOnce(Request<Request<T>> stages) {
        return host -> stages.attempt(host).then(work -> work.attempt(host));
    }

    private Result<Reply> reply(Scope.Change change, Entry entry) {
        Map<Language, Scope> next = new HashMap<>(scopes);
        next.put(entry.phrase().language(), change.next());
        return Result.of(
                new Reply(new Session(entry.phrase().language(), isLanguageChosen, next, entry.log()), change.shown()));
    }

    private Scope scope(Language of) {
        return scopes.getOrDefault(of, Scope.empty(of));
    }

    /** Until a language is chosen, an entry goes to MiniImp or MiniFun if only that one has its words or its names. */
    public Language languageOf(String entry) {
        if (isLanguageChosen) {
            return language;
        }
        List<Token> tokens =
                Parser.parse(new SourceText("", entry), Language.MINIFUN).tokens();
        if (tokens.stream().anyMatch(token -> token.kind() == TokenKind.ASSIGN)
                || Detection.ofText(new SourceText("", entry))
                        .filter(List.of(Language.MINIIMP, Language.SIMP)::contains)
                        .isPresent()) {
            return Language.MINIIMP;
        }
        if (tokens.stream().map(Token::kind).anyMatch(BINDERS::contains)
                || knowsAlone(Language.MINIFUN, Language.MINIIMP, tokens)) {
            return Language.MINIFUN;
        }
        return knowsAlone(Language.MINIIMP, Language.MINIFUN, tokens) ? Language.MINIIMP : language;
    }

    private boolean knowsAlone(Language one, Language other, List<Token> tokens) {
        return tokens.stream().anyMatch(token -> defines(one, token.text()) && !defines(other, token.text()));
    }

    private boolean defines(Language in, String name) {
        return scope(in).all().stream().anyMatch(shown -> shown.name().equals(name));
    }
}
