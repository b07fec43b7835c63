package mini.language.runtime;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.SequencedMap;

/** The variables at a statement, as a debugger reads them. */
@ExportLibrary(InteropLibrary.class)
public final class Scope extends Members {
    private final Class<? extends TruffleLanguage<?>> language;

    public Scope(Class<? extends TruffleLanguage<?>> language, SequencedMap<String, Object> variables) {
        super(variables);
        this.language = language;
    }

    @ExportMessage
    boolean isScope() {
        return true;
    }

    @ExportMessage
    boolean hasLanguage() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return language;
    }

    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return "Variables";
    }
}
