package mini.syntax.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.syntax.parse.Token;
import mini.syntax.parse.TokenKind;

/** What a Curly declaration says beyond its initialisers, which are all that the tree has of it. */
record Declaration(String keyword, List<String> names) {
    /** The declarations of a program that parsed, by their offsets. Nowhere else does a name follow a name. */
    static Map<Integer, Declaration> findAll(List<Token> tokens) {
        List<Token> code = tokens.stream()
                .filter(token -> token.kind() != TokenKind.COMMENT)
                .toList();
        Map<Integer, Declaration> found = new HashMap<>();
        for (int i = 0; i + 1 < code.size(); i++) {
            if (code.get(i).kind() == TokenKind.NAME && code.get(i + 1).kind() == TokenKind.NAME) {
                List<String> names = new ArrayList<>();
                for (int j = i; code.get(j).kind() != TokenKind.SEMICOLON; j++) {
                    // The comma of `rand` is followed by a number.
                    if ((j == i || code.get(j).kind() == TokenKind.COMMA)
                            && code.get(j + 1).kind() == TokenKind.NAME) {
                        names.add(code.get(j + 1).text());
                    }
                }
                found.put(
                        code.get(i).span().start(), new Declaration(code.get(i).text(), names));
            }
        }
        return found;
    }
}
