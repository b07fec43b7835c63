package mini.core.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mini.core.Host;
import mini.core.Request;
import mini.core.Result;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.syntax.parse.Parser;
import mini.syntax.parse.Token;
import mini.syntax.parse.TokenKind;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;

/** The words that can be written at an offset, even of a text that does not parse. */
public record Complete(SourceText source, Language language, int offset) implements Request<Complete.Words> {
    public record Words(List<String> variables, List<String> keywords) {}

    @Override
    public Result<Words> attempt(Host host) {
        List<Token> tokens = Parser.tokens(source.text(), language);
        if (tokens.stream().anyMatch(this::isCommentAround)) {
            return Result.of(new Words(List.of(), List.of()));
        }
        Stream<String> variables = inScope(host)
                .orElseGet(() -> tokens.stream()
                        .filter(token -> token.kind() == TokenKind.NAME && !holdsOffset(token.span()))
                        .map(Token::text));
        return Result.of(new Words(
                variables.distinct().sorted().toList(),
                Stream.concat(Parser.keywords(language).stream(), Parser.softKeywords(language).stream())
                        .sorted()
                        .toList()));
    }

    private boolean isCommentAround(Token token) {
        Span span = token.span();
        return token.kind() == TokenKind.COMMENT
                && span.start() < offset
                && (offset < span.end()
                        || (offset == span.end() && source.text().startsWith("//", span.start())));
    }

    /** With a letter at the cursor, a text that only lacks the word in question parses. */
    private Optional<Stream<String>> inScope(Host host) {
        String filled = source.text().substring(0, offset) + "x" + source.text().substring(offset);
        return new Parse(ProgramText.of(new SourceText(source.name(), filled), language))
                .attempt(host)
                .value()
                .map(program -> Resolver.symbols(program).stream()
                        .filter(symbol -> holdsOffset(symbol.scope()))
                        .filter(symbol -> symbol.occurrenceAt(offset + 1).isEmpty()
                                || symbol.occurrences().size() > 1)
                        .map(Symbol::name));
    }

    private boolean holdsOffset(Span span) {
        return span.start() <= offset && offset <= span.end();
    }
}
