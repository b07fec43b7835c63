package mini.language.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.jspecify.annotations.Nullable;

/** The type of a value, as tools and other languages ask for it. */
@ExportLibrary(InteropLibrary.class)
public final class MetaType implements TruffleObject {
    public static final MetaType INTEGER = new MetaType("Integer");
    public static final MetaType BOOLEAN = new MetaType("Boolean");
    public static final MetaType FUNCTION = new MetaType("Function");
    public static final MetaType PROGRAM = new MetaType("Program");
    public static final MetaType STATE = new MetaType("State");
    public static final MetaType UNINITIALIZED = new MetaType("Uninitialized");
    public static final MetaType ERROR = new MetaType("Error");

    private final String name;

    private MetaType(String name) {
        this.name = name;
    }

    /** The type that a value has in these languages, or null if it has none. */
    @TruffleBoundary
    static @Nullable MetaType of(Object value) {
        InteropLibrary interop = InteropLibrary.getUncached(value);
        try {
            if (interop.hasMetaObject(value) && interop.getMetaObject(value) instanceof MetaType own) {
                return own;
            }
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
        if (interop.fitsInBigInteger(value)) {
            return INTEGER;
        }
        return interop.isBoolean(value) ? BOOLEAN : interop.isExecutable(value) ? FUNCTION : null;
    }

    @ExportMessage
    boolean isMetaObject() {
        return true;
    }

    @ExportMessage(name = "getMetaQualifiedName")
    @ExportMessage(name = "getMetaSimpleName")
    String name() {
        return name;
    }

    @ExportMessage
    boolean isMetaInstance(Object value) {
        return of(value) == this;
    }

    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return name;
    }
}
