package mini.language.runtime;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/** What an unset Curly variable reads as under {@code --uninitialized propagate}. Other languages see null. */
@ExportLibrary(InteropLibrary.class)
public final class Uninitialized implements TruffleObject {
    public static final Uninitialized VALUE = new Uninitialized();

    private Uninitialized() {}

    @ExportMessage
    boolean isNull() {
        return true;
    }

    @ExportMessage
    boolean hasMetaObject() {
        return true;
    }

    @ExportMessage
    Object getMetaObject() {
        return MetaType.UNINITIALIZED;
    }

    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return "uninitialized";
    }
}
