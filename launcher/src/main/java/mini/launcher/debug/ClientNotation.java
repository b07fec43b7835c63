package mini.launcher.debug;

import java.net.URI;
import java.nio.file.Path;
import mini.launcher.io.Failure;
import mini.syntax.text.SourceText;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArgumentsPathFormat;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.StackFrame;

/** How the editor has asked for files, lines and columns to be written. */
record ClientNotation(int firstLine, int firstColumn, boolean usesUris) {
    static ClientNotation of(InitializeRequestArguments request) {
        return new ClientNotation(
                Boolean.FALSE.equals(request.getLinesStartAt1()) ? 0 : 1,
                Boolean.FALSE.equals(request.getColumnsStartAt1()) ? 0 : 1,
                InitializeRequestArgumentsPathFormat.URI.equals(request.getPathFormat()));
    }

    /** Reads either form, since a launch configuration holds whichever the user wrote. */
    static Path path(String pathOrUri) {
        try {
            if (!pathOrUri.startsWith("file:/")) {
                return Path.of(pathOrUri);
            }
            // Editors differ in what they escape, and Path takes only a URI that escapes everything.
            URI lenient = URI.create(pathOrUri.replace(" ", "%20"));
            return Path.of(URI.create(lenient.toASCIIString()));
        } catch (IllegalArgumentException _) {
            throw Failure.usage("`" + pathOrUri + "` is neither a path nor the URI of a local file");
        }
    }

    int ownLine(int editorLine) {
        return editorLine - firstLine + 1;
    }

    int editorLine(int ownLine) {
        return ownLine - 1 + firstLine;
    }

    /** The protocol counts UTF-16 units, as offsets do. */
    private int editorColumn(SourceText text, int offset) {
        return offset - text.lineSpan(text.line(offset)).start() + firstColumn;
    }

    StackFrame frame(int id, StackSnapshot.Call call, SourceText text) {
        Path file = Path.of(text.name());
        Source source = new Source();
        source.setPath(usesUris ? file.toUri().toASCIIString() : text.name());
        source.setName(file.getFileName().toString());
        StackFrame frame = new StackFrame();
        frame.setId(id);
        frame.setName(call.function());
        frame.setSource(source);
        frame.setLine(editorLine(text.line(call.span().start())));
        frame.setColumn(editorColumn(text, call.span().start()));
        frame.setEndLine(editorLine(text.line(call.span().end())));
        frame.setEndColumn(editorColumn(text, call.span().end()));
        return frame;
    }
}
