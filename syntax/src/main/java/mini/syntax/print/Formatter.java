package mini.syntax.print;

import java.util.List;
import java.util.NavigableSet;
import mini.syntax.parse.LetChain;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.parse.Token;
import mini.syntax.parse.TokenKind;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Term;

/** Pretty-prints a parsed program with its comments. */
public final class Formatter {
    private static final int MAX_PASSES = 5;

    private Formatter() {}

    /**
     * A comment that comes to end its line changes the layout around it, so a text with comments is formatted until it
     * rests. An unknown encoding may lack SIMP's symbols, so there they are spelled in ASCII.
     */
    public static String format(
            Parsed<Program> original, SourceText source, Language language, boolean allParentheses) {
        String text = once(original, source, language, allParentheses);
        boolean mayMove = original.tokens().stream().anyMatch(token -> token.kind() == TokenKind.COMMENT)
                && !text.equals(source.text());
        for (int pass = 1; mayMove && pass < MAX_PASSES; pass++) {
            SourceText last = new SourceText(source.name(), text, source.isEncodingGuessed());
            Parsed<Program> parsed = Parser.parse(last, language);
            text = parsed.tree()
                    .map(_ -> once(parsed, last, language, allParentheses))
                    .orElse(text);
            mayMove = !text.equals(last.text());
        }
        return text;
    }

    private static String once(Parsed<Program> parsed, SourceText source, Language language, boolean allParentheses) {
        Program program = parsed.tree().orElseThrow();
        List<Token> tokens = parsed.tokens();
        Document document = new Document(source);
        Style style = new Style(language, source.isEncodingGuessed(), allParentheses, true);
        switch (program) {
            case Program.Functional functional ->
                topLevel(functional.body(), LetChain.phraseEnds(tokens), document, new TermPrinter(document, style));
            case Program.Imperative imperative
            when language == Language.CURLY ->
                new CurlyPrinter(document, style, Declaration.findAll(tokens)).print(imperative);
            case Program.Imperative imperative ->
                new CommandPrinter(document, style, parsed.annotations()).print(imperative);
        }
        return LineBreaker.layOut(CommentPlacer.place(document.pieces(), source, tokens, language));
    }

    /** The outermost definitions each get a line, and keep their {@code ;;} if they were Micro-OCaml phrases. */
    private static void topLevel(Term term, NavigableSet<Integer> phraseEnds, Layout document, TermPrinter printer) {
        LetChain chain = LetChain.of(term);
        for (LetChain.Link link : chain.links()) {
            if (link.isNameless()) {
                printer.print(link.value());
                document.text(";;");
            } else {
                printer.binding(link.term(), link.isPhrase(phraseEnds) ? ";;" : "in");
            }
            if (link.endsProgram()) {
                return;
            }
            document.hardLine();
        }
        printer.print(chain.innermost());
    }
}
