package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import mini.syntax.tree.Type;
import org.jspecify.annotations.Nullable;

/** Type annotations. */
final class TypeParser {
    private final Cursor cursor;

    TypeParser(Cursor cursor) {
        this.cursor = cursor;
    }

    Type type() {
        return type(null);
    }

    /** Tells {@code fun x : T => …}, even with a misspelt type, from Python's {@code fun x: x + 1}. */
    boolean startsAnnotation() {
        Token first = cursor.peek(1);
        Token second = cursor.peek(2);
        boolean arrowFollows = second.is(ARROW) || second.is(FAT_ARROW) || second.is(DOT);
        return isInt(first) || isBool(first) || first.is(LEFT_PAREN) || first.is(END) || arrowFollows;
    }

    /** The type of a function's parameter. In {@code \x:Int -> Int -> e}, the last arrow starts the body. */
    Type parameterType() {
        Token lastArrow = null;
        int open = 0;
        for (int ahead = 0; ; ahead++) {
            Token token = cursor.peek(ahead);
            if (token.is(FAT_ARROW) || token.is(DOT)) {
                return type(null);
            } else if (token.is(ARROW)) {
                lastArrow = open == 0 ? token : lastArrow;
            } else if (token.is(LEFT_PAREN)) {
                open++;
            } else if (token.is(RIGHT_PAREN) && open > 0) {
                open--;
            } else if (!isInt(token) && !isBool(token)) {
                return type(lastArrow);
            }
        }
    }

    private Type type(@Nullable Token stop) {
        cursor.descend();
        Token first = cursor.peek();
        Type type = atom();
        if (!cursor.peek().equals(stop) && cursor.accept(ARROW)) {
            Type result = type(stop);
            type = new Type.Arrow(type, result, cursor.spanFrom(first));
        }
        cursor.ascend(1);
        return type;
    }

    private Type atom() {
        Token token = cursor.peek();
        if (cursor.accept(LEFT_PAREN)) {
            Type inner = type();
            cursor.close(token);
            return inner;
        }
        if (isInt(token) || isBool(token)) {
            cursor.next();
        } else {
            cursor.report(cursor.expected("a type").withHint("a type is `int`, `bool` or `T -> T`"));
            if (token.is(NAME)) {
                cursor.skip();
            }
        }
        return isBool(token) ? new Type.Bool(token.span()) : new Type.Int(token.span());
    }

    private static boolean isInt(Token token) {
        return token.isWord("int") || token.isWord("Int");
    }

    private static boolean isBool(Token token) {
        return token.isWord("bool") || token.isWord("Bool");
    }
}
