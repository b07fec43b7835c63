package mini.syntax.print;

import static mini.syntax.parse.TokenKind.*;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mini.syntax.parse.Token;
import mini.syntax.parse.TokenKind;

/**
 * Pairs the tokens of a printed program with those of its source. The printers keep the tokens and their order. They
 * only respell some, and add or drop punctuation, which then has no partner.
 */
final class Alignment {
    static final int NONE = -1;

    private static final Set<TokenKind> ARROWS = EnumSet.of(ARROW, FAT_ARROW, DOT, COLON);

    /** Parentheses are paired by what they enclose. A semicolon belongs to no place: it is written where it is due. */
    private static final Set<TokenKind> SKIPPED =
            EnumSet.of(COMMENT, LEFT_PAREN, RIGHT_PAREN, SEMICOLON, DOUBLE_SEMICOLON);

    /** A pair of parentheses, by how many paired tokens come before each. */
    private record Extent(int open, int close) {}

    /** A pair of parentheses, by their indices. */
    private record Pair(int open, int close) {}

    private Alignment() {}

    /** For each printed token, the index of its partner in the source, or {@link #NONE}. The indices rise. */
    static int[] partners(List<Token> source, List<Token> printed) {
        int[] partners = new int[printed.size()];
        Arrays.fill(partners, NONE);
        boolean[] inSource = new boolean[source.size()];
        boolean[] inPrint = new boolean[printed.size()];
        for (int i = 0, j = 0; i < source.size() && j < printed.size(); ) {
            boolean differ = !isSame(source.get(i), printed.get(j));
            if (SKIPPED.contains(printed.get(j).kind())) {
                j++;
            } else if (SKIPPED.contains(source.get(i).kind()) || (differ && mayBeDropped(source.get(i)))) {
                i++;
            } else if (differ && mayBeAdded(printed.get(j))) {
                j++;
            } else {
                inSource[i] = true;
                inPrint[j] = true;
                partners[j++] = i++;
            }
        }
        Map<Extent, Pair> written = parentheses(source, inSource);
        parentheses(printed, inPrint).forEach((extent, pair) -> {
            Pair partner = written.get(extent);
            if (partner != null) {
                partners[pair.open()] = partner.open();
                partners[pair.close()] = partner.close();
            }
        });
        return partners;
    }

    private static boolean isSame(Token a, Token b) {
        if (isQuantifier(a) && isQuantifier(b)) {
            return true;
        }
        return a.kind() == b.kind()
                ? a.kind() != NAME || a.text().equalsIgnoreCase(b.text())
                : ARROWS.contains(a.kind()) && ARROWS.contains(b.kind());
    }

    /** The signs of {@code -0} and {@code rand(+1, 2)}, and the comma of {@code forall a, b.} */
    private static boolean mayBeDropped(Token token) {
        return token.kind() == PLUS || token.kind() == MINUS || token.kind() == COMMA;
    }

    /** {@code letfun} becomes {@code let rec}, each variable gets a quantifier, and an arrow joins two assertions. */
    private static boolean mayBeAdded(Token token) {
        return token.text().equals("rec") || isQuantifier(token) || ARROWS.contains(token.kind());
    }

    private static boolean isQuantifier(Token token) {
        return token.kind() == FORALL
                || token.kind() == EXISTS
                || token.text().equals("forall")
                || token.text().equals("exists");
    }

    /** Of several pairs around the same tokens, the outermost. */
    private static Map<Extent, Pair> parentheses(List<Token> tokens, boolean[] isPaired) {
        Map<Extent, Pair> pairs = new HashMap<>();
        ArrayDeque<Integer> open = new ArrayDeque<>();
        int[] pairedBefore = new int[tokens.size() + 1];
        for (int i = 0; i < tokens.size(); i++) {
            pairedBefore[i + 1] = pairedBefore[i] + (isPaired[i] ? 1 : 0);
            if (tokens.get(i).kind() == LEFT_PAREN) {
                open.push(i);
            } else if (tokens.get(i).kind() == RIGHT_PAREN) {
                int opener = open.pop();
                pairs.put(new Extent(pairedBefore[opener], pairedBefore[i]), new Pair(opener, i));
            }
        }
        return pairs;
    }
}
