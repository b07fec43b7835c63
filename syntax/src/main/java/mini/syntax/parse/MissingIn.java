package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/** Words the error for a definition that nothing closes. */
final class MissingIn {
    private MissingIn() {}

    /** {@code suspectGap} is where the definition seems to have ended, although it could be read further. */
    static void report(Cursor cursor, Token keyword, Name name, @Nullable Span suspectGap) {
        boolean hasPhrases = cursor.language == Language.MICROCAML;
        String what = (hasPhrases && !cursor.at(DOUBLE_SEMICOLON) ? "`in` or `;;`" : "`in`")
                + " after the definition of `" + name.text() + "`";
        boolean mayBePhrase = hasPhrases && cursor.source.column(keyword.span().start()) == 1;
        if (suspectGap != null) {
            // With no `in` at all, the text is probably a list of OCaml's top-level definitions.
            String other = hasPhrases || cursor.hasRead(IN) ? "" : "; definitions that end with `;;` are Micro-OCaml's";
            cursor.reportAnyway(Diagnostic.syntax(suspectGap, "expected " + what)
                    .withHint(mayBePhrase ? "add `;;` here, to end the definition" : "add `in` here" + other)
                    .withFix(suspectGap, mayBePhrase ? ";;" : " in"));
            return;
        }
        Diagnostic error = cursor.expected(what).withNote(keyword.span(), "the definition starts here");
        if (cursor.at(SEMICOLON)) {
            boolean endsPhrase = hasPhrases && cursor.peek(1).is(END);
            error = error.withHint("write `" + (endsPhrase ? ";;" : "in") + "` for `;`")
                    .withFix(cursor.peek().span(), endsPhrase ? ";;" : " in");
        } else if (cursor.at(DOUBLE_SEMICOLON)) {
            String reason = hasPhrases ? "only a top-level definition ends with `;;`" : "`;;` is Micro-OCaml's";
            error = error.withHint(reason + ": write `in`")
                    .withFix(cursor.peek().span(), " in");
        } else if (cursor.at(END) && hasPhrases) {
            error = error.withHint("end a top-level definition with `;;`").withFix(cursor.gap(), ";;");
        } else if (cursor.at(END)) {
            error = error.withHint("add `in` and the program's result, as in `in " + name.text() + "`");
        }
        cursor.report(error);
    }
}
