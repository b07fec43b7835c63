package mini.language.runtime;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;

/** From a Truffle source to a syntax tree. */
public final class Sources {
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
        Parsed<Program> parsed = Parser.parse(text(source), language);
        if (parsed.tree().isEmpty()) {
            throw new MiniError(parsed.diagnostics().getFirst(), source, null);
        }
        return parsed.tree().get();
    }

    /** Unavailable for a tree that came without its text. */
    public static SourceSection section(Source source, Span span) {
        return span.end() <= source.getLength()
                ? source.createSection(span.start(), span.length())
                : source.createUnavailableSection();
    }
}
