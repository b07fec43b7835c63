package mini.language.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import mini.syntax.text.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Every error that a program can cause. It has the members {@code kind}, {@code hint} and {@code trace}, which are
 * strings, and {@code start} and {@code end}, the offsets of its span.
 */
@ExportLibrary(InteropLibrary.class)
public final class MiniError extends AbstractTruffleException {
    private static final int STACK_TRACE_ELEMENTS = 20;

    private final Diagnostic diagnostic;
    private final Source source;
    private final boolean isIncomplete;
    private final CallTrace trace = new CallTrace();

    public MiniError(Diagnostic diagnostic, Node location) {
        this(diagnostic, location.getRootNode().getSourceSection().getSource(), location, false);
    }

    /** A syntax error. */
    MiniError(Diagnostic diagnostic, Source source, boolean isIncomplete) {
        this(diagnostic, source, null, isIncomplete);
    }

    private MiniError(Diagnostic diagnostic, Source source, @Nullable Node location, boolean isIncomplete) {
        super(diagnostic.message(), null, STACK_TRACE_ELEMENTS, location);
        this.diagnostic = diagnostic;
        this.source = source;
        this.isIncomplete = isIncomplete;
    }

    public CallTrace trace() {
        return trace;
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return diagnostic.kind() == Diagnostic.Kind.SYNTAX ? ExceptionType.PARSE_ERROR : ExceptionType.RUNTIME_ERROR;
    }

    /** Whether the text ended too early, so that a shell may ask for another line. */
    @ExportMessage
    boolean isExceptionIncompleteSource() {
        return isIncomplete;
    }

    @ExportMessage
    boolean hasMetaObject() {
        return true;
    }

    @ExportMessage
    Object getMetaObject() {
        return MetaType.ERROR;
    }

    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return diagnostic.message();
    }

    @ExportMessage
    boolean hasSourceLocation() {
        return true;
    }

    @ExportMessage(name = "getSourceLocation")
    @TruffleBoundary
    SourceSection sourceLocation() {
        return Sources.section(source, diagnostic.span());
    }

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) {
        return details().getMembers(includeInternal);
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberReadable(String name) {
        return details().isMemberReadable(name);
    }

    @ExportMessage
    @TruffleBoundary
    Object readMember(String name) throws UnknownIdentifierException {
        return details().readMember(name);
    }

    private Members details() {
        SequencedMap<String, Object> details = new LinkedHashMap<>();
        details.put("kind", diagnostic.kind().id());
        details.put("hint", diagnostic.hint().orElse(""));
        details.put("trace", trace.render());
        details.put("start", diagnostic.span().start());
        details.put("end", diagnostic.span().end());
        return new Members(details);
    }
}
