package mini.language.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/** A value as a tool shows it in one of these languages. Java's numbers and booleans cannot say so themselves. */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "value")
public final class LanguageView implements TruffleObject {
    private final Class<? extends TruffleLanguage<?>> language;
    final Object value;

    public LanguageView(Class<? extends TruffleLanguage<?>> language, Object value) {
        this.language = language;
        this.value = value;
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
    boolean hasMetaObject() {
        return MetaType.of(value) != null;
    }

    @ExportMessage
    Object getMetaObject() throws UnsupportedMessageException {
        MetaType type = MetaType.of(value);
        if (type == null) {
            throw UnsupportedMessageException.create();
        }
        return type;
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(boolean allowSideEffects) {
        return InteropLibrary.getUncached().toDisplayString(value, allowSideEffects);
    }
}
