package mini.language.fun.closure;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;
import mini.language.runtime.MetaType;
import mini.syntax.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A function value: a copy of the variables that its code uses, or a function with its first arguments. The copy keeps
 * a closure made in one turn of a loop from seeing later turns. Its {@link Shape} says where each value is.
 *
 * <p>In general the values are the named slots of a {@link MaterializedFrame}. A frame is four objects, so a closure
 * of a few values has them in the fields of a {@link Layout} instead.
 */
@ExportLibrary(InteropLibrary.class)
public class Closure implements TruffleObject {
    public final Shape shape;

    Closure(Shape shape) {
        this.shape = shape;
    }

    /** The general form. */
    static final class Framed extends Closure {
        final MaterializedFrame environment;

        Framed(Shape shape, MaterializedFrame environment) {
            super(shape);
            this.environment = environment;
        }
    }

    @Nullable
    Object reference(int field) {
        throw CompilerDirectives.shouldNotReachHere();
    }

    long number(int field) {
        throw CompilerDirectives.shouldNotReachHere();
    }

    @ExportMessage
    final boolean isExecutable() {
        return true;
    }

    @ExportMessage
    final Object execute(Object[] arguments) {
        return shape.function.applyFromHost(this, arguments);
    }

    @ExportMessage
    final boolean hasExecutableName() {
        return true;
    }

    @ExportMessage
    final String getExecutableName() {
        return shape.function.code.name;
    }

    @ExportMessage
    final boolean hasSourceLocation() {
        return true;
    }

    @ExportMessage
    final SourceSection getSourceLocation() {
        return shape.function.section;
    }

    @ExportMessage
    final boolean hasMetaObject() {
        return true;
    }

    @ExportMessage
    final Object getMetaObject() {
        return MetaType.FUNCTION;
    }

    @ExportMessage
    final String toDisplayString(boolean allowSideEffects) {
        return Wording.FUNCTION;
    }
}
