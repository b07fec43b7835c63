package mini.language.runtime;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;

/** From a Truffle source to a syntax tree. */
public final class Sources {
    /** The version of the languages, which is the project's. */
    public static final String VERSION = "1.0.0";

    public static final String MIME_PREFIX = "application/x-";

    /** Stands in for the text while the Java API evaluates a tree, since the polyglot API only takes text. */
    public static final ScopedValue<Program> TREE = ScopedValue.newInstance();

    private Sources() {}

    static SourceText text(Source source) {
        return new SourceText(source.getName(), source.getCharacters().toString());
    }

    /** The spelling that the MIME type names. */
    public static Language language(Source source, Language otherwise) {
        for (Language language : Language.values()) {
            if ((MIME_PREFIX + language.id()).equals(source.getMimeType())) {
                return language;
            }
        }
        return otherwise;
    }

    public static Program parse(Source source, Language language) {
        if (TREE.isBound()) {
            return TREE.get();
        }
        return tree(Parser.parse(text(source), language), source);
    }

    public static Expr parseExpression(Source source, Language language) {
        return tree(Parser.parseExpression(text(source), language), source);
    }

    private static <T> T tree(Parsed<T> parsed, Source source) {
        return parsed.tree()
                .orElseThrow(() -> new MiniError(parsed.diagnostics().getFirst(), source, parsed.needsMore()));
    }

    /** Unavailable for a tree that came without its text. */
    public static SourceSection section(Source source, Span span) {
        return span.end() <= source.getLength()
                ? source.createSection(span.start(), span.length())
                : source.createUnavailableSection();
    }
}
