package mini.launcher.lsp;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import mini.core.program.ProgramText;
import mini.syntax.parse.Detection;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;

/** One version of an open file. The protocol counts UTF-16 units, as offsets do, so only lines need converting. */
record Document(String uri, String languageId, int version, SourceText source) {
    static Document of(TextDocumentItem item) {
        return new Document(
                item.getUri(),
                String.valueOf(item.getLanguageId()),
                item.getVersion(),
                new SourceText(fileName(item.getUri()), item.getText()));
    }

    /** As messages show it. */
    private static String fileName(String uri) {
        String encoded = uri.substring(uri.lastIndexOf('/') + 1);
        try {
            return URLDecoder.decode(encoded.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException _) {
            return encoded;
        }
    }

    Document edited(TextDocumentContentChangeEvent change, int newVersion) {
        String text = source.text();
        Span span = change.getRange() == null ? new Span(0, text.length()) : span(change.getRange());
        String edited = text.substring(0, span.start()).concat(change.getText()).concat(text.substring(span.end()));
        return new Document(uri, languageId, newVersion, new SourceText(source.name(), edited));
    }

    /** An unknown language id leaves the choice to the file's name and text. */
    Content content() {
        Optional<Language> chosen = Stream.of(Language.values())
                .filter(language -> language.id().equals(languageId))
                .findFirst();
        if (languageId.equals("deriv")
                || (chosen.isEmpty() && uri.toLowerCase(Locale.ROOT).endsWith(".deriv"))) {
            return new DerivationContent(source);
        }
        return new ProgramContent(ProgramText.of(
                source, Detection.of(source, chosen, Optional.empty()).language()));
    }

    /** A position past the end of its line, or of the text, stands for that end. */
    int offset(Position position) {
        int length = source.text().length();
        if (position.getLine() >= source.line(length)) {
            return length;
        }
        Span line = source.lineSpan(Math.max(0, position.getLine()) + 1);
        return line.start() + Math.clamp(position.getCharacter(), 0, line.length());
    }

    Span span(Range range) {
        return new Span(offset(range.getStart()), offset(range.getEnd()));
    }

    Range range(Span span) {
        return new Range(position(span.start()), position(span.end()));
    }

    Location location(Span span) {
        return new Location(uri, range(span));
    }

    private Position position(int offset) {
        int line = source.line(offset);
        return new Position(line - 1, offset - source.lineSpan(line).start());
    }
}
