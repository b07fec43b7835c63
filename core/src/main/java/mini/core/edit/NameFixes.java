package mini.core.edit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mini.core.ParsedProgram;
import mini.syntax.parse.Token;
import mini.syntax.parse.TokenKind;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;

/** The edits for hints about an unbound name that need the program's text, which the checkers do not have. */
final class NameFixes {
    private NameFixes() {}

    static Diagnostic added(Diagnostic found, ParsedProgram program) {
        if (found.kind() != Diagnostic.Kind.UNBOUND_VARIABLE) {
            return found;
        }
        String name = program.source().text(found.span());
        if (List.of("True", "TRUE", "False", "FALSE").contains(name)) {
            return found.withFix(found.span(), name.toLowerCase(Locale.ROOT));
        } else if (!found.hint()
                .equals(Faults.notRecursive(name, found.span(), program.language())
                        .hint())) {
            return found;
        }
        return letOfFunction(name, found.span(), program)
                .map(let -> found.withFix(let, program.language() == Language.MICROCAML ? "let rec" : "letfun"))
                .orElse(found);
    }

    /** The keyword of the innermost definition of the name around its use. Only a function can be made recursive. */
    private static Optional<Span> letOfFunction(String name, Span use, ParsedProgram program) {
        List<Token> code = program.parsed().tokens().stream()
                .filter(token -> token.kind() != TokenKind.COMMENT)
                .toList();
        List<Span> places = code.stream().map(Token::span).toList();
        return Resolver.symbols(program).reversed().stream()
                .filter(symbol -> symbol.name().equals(name)
                        && use.end() <= symbol.scope().start())
                .flatMap(symbol -> symbol.definition().stream())
                .filter(definition -> definition.end() <= use.start())
                .findFirst()
                .map(places::indexOf)
                .filter(at ->
                        code.get(at - 1).kind() == TokenKind.LET && startsFunction(code.get(at + 1), code.get(at + 2)))
                .map(at -> places.get(at - 1));
    }

    private static boolean startsFunction(Token first, Token second) {
        return switch (first.kind()) {
            case NAME, LEFT_PAREN -> true;
            case EQUAL -> second.kind() == TokenKind.FUN || second.kind() == TokenKind.LAMBDA;
            default -> false;
        };
    }
}
