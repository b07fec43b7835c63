package mini.syntax.parse;

import java.util.List;
import java.util.Optional;
import mini.syntax.assertion.Annotations;
import mini.syntax.text.Diagnostic;

/**
 * The outcome of a parse: a tree and warnings, or no tree and errors. The tokens include the comments.
 *
 * @param awaitsElse whether the text ends where an {@code else} must come, which is reported at the {@code if}
 */
public record Parsed<T>(
        Optional<T> tree,
        List<Diagnostic> diagnostics,
        List<Token> tokens,
        Annotations annotations,
        boolean awaitsElse) {
    /** Whether the first thing wrong is that the text stops too early. */
    public boolean needsMore() {
        int end = tokens.reversed().stream()
                .filter(token -> !token.is(TokenKind.END) && !token.is(TokenKind.COMMENT))
                .findFirst()
                .map(token -> token.span().end())
                .orElse(0);
        return diagnostics.stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .filter(error -> awaitsElse || error.span().start() >= end)
                .isPresent();
    }

    Parsed<T> withDiagnostics(List<Diagnostic> others) {
        return new Parsed<>(tree, others, tokens, annotations, awaitsElse);
    }

    public boolean hasOnlyComments() {
        return tokens.stream().allMatch(token -> token.is(TokenKind.END) || token.is(TokenKind.COMMENT))
                && diagnostics.stream().noneMatch(error -> error.message().equals(Lexer.UNCLOSED_COMMENT));
    }
}
