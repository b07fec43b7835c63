package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.syntax.assertion.Assertion;

/** Finds what SIMP and MiniImp programs say for proofs: assertions in braces, and the clauses of a loop. */
final class AnnotationParser {
    private final Cursor cursor;
    private final AssertionParser assertions;

    AnnotationParser(Cursor cursor) {
        this.cursor = cursor;
        this.assertions = new AssertionParser(cursor);
    }

    /** Tells {@code {x = 1}} from the mistaken block {@code {x := 1}}. */
    boolean atAssertion() {
        Token inside = cursor.peek(1);
        boolean block = inside.is(SKIP)
                || inside.is(IF)
                || inside.is(WHILE)
                || cursor.peek(2).is(ASSIGN);
        return cursor.at(LEFT_BRACE) && !block;
    }

    /** Whether assertions stand here, with a command after them. */
    boolean precedeCommand() {
        if (!atAssertion()) {
            return false;
        }
        int ahead = 0;
        while (cursor.peek(ahead).is(LEFT_BRACE)) {
            for (; !cursor.peek(ahead).is(RIGHT_BRACE); ahead++) {
                if (cursor.peek(ahead).is(SEMICOLON) || cursor.peek(ahead).is(END)) {
                    return false;
                }
            }
            ahead += isConsequence(ahead + 1) ? 2 : 1;
        }
        return List.of(NAME, SKIP, IF, WHILE, LEFT_PAREN)
                .contains(cursor.peek(ahead).kind());
    }

    private boolean isConsequence(int ahead) {
        return (cursor.peek(ahead).is(FAT_ARROW) || cursor.peek(ahead).is(ARROW))
                && cursor.peek(ahead + 1).is(LEFT_BRACE);
    }

    /** Any number of assertions in a row. An arrow may stand between two. */
    List<Assertion> row() {
        List<Assertion> row = new ArrayList<>();
        while (atAssertion()) {
            Token opener = cursor.next();
            if (atProse()) {
                cursor.error(
                        opener.span(),
                        "`{ }` holds an assertion, not a comment",
                        "write a comment as `(* … *)` or `// …`");
            }
            row.add(assertions.formula());
            cursor.close(opener);
            if (isConsequence(0)) {
                cursor.next();
            }
        }
        return row;
    }

    /** Pascal puts its comments in braces. */
    private boolean atProse() {
        return cursor.at(NAME)
                && cursor.peek(1).is(NAME)
                && !List.of("forall", "exists").contains(cursor.peek().text())
                && !List.of("or", "mod", "div", "is", "implies")
                        .contains(cursor.peek(1).text());
    }

    Optional<Assertion> invariant() {
        return clause("invariant") ? Optional.of(assertions.formula()) : Optional.empty();
    }

    Optional<Assertion> variant() {
        return clause("variant") ? Optional.of(assertions.term()) : Optional.empty();
    }

    private boolean clause(String word) {
        if (!cursor.peek().isWord(word) || cursor.peek(1).is(ASSIGN)) {
            return false;
        }
        cursor.strictness.refuse(cursor.next().span(), "loop annotations", "remove the annotation");
        return true;
    }
}
