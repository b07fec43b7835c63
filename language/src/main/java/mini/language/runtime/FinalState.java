package mini.language.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.SequencedMap;
import java.util.stream.Collectors;

/** What a SIMP or Curly program returns: its variables, in order of first assignment. */
@ExportLibrary(InteropLibrary.class)
public final class FinalState extends Members {
    public FinalState(SequencedMap<String, Object> variables) {
        super(variables);
    }

    @ExportMessage
    boolean hasMetaObject() {
        return true;
    }

    @ExportMessage
    Object getMetaObject() {
        return MetaType.STATE;
    }

    @ExportMessage
    @TruffleBoundary
    String toDisplayString(boolean allowSideEffects) {
        InteropLibrary interop = InteropLibrary.getUncached();
        return values.entrySet().stream()
                .map(variable -> variable.getKey() + " ↦ " + interop.toDisplayString(variable.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
