package mini.language.fun.closure;

import static java.util.Objects.requireNonNull;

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
 * of a few values has them in fields instead: as many pairs of a reference and a number as it needs.
 */
@ExportLibrary(InteropLibrary.class)
public class Closure implements TruffleObject {
    public final Shape shape;
    final @Nullable Object reference0;
    final long number0;

    Closure(Shape shape, @Nullable Object[] references, long[] numbers) {
        this.shape = shape;
        this.reference0 = references[0];
        this.number0 = numbers[0];
    }

    /** The general form. */
    static final class Framed extends Closure {
        Framed(Shape shape, MaterializedFrame environment) {
            super(shape, new Object[] {environment}, new long[1]);
        }

        MaterializedFrame environment() {
            return (MaterializedFrame) requireNonNull(reference0);
        }
    }

    static class Two extends Closure {
        final @Nullable Object reference1;
        final long number1;

        Two(Shape shape, @Nullable Object[] references, long[] numbers) {
            super(shape, references, numbers);
            this.reference1 = references[1];
            this.number1 = numbers[1];
        }
    }

    static class Three extends Two {
        final @Nullable Object reference2;
        final long number2;

        Three(Shape shape, @Nullable Object[] references, long[] numbers) {
            super(shape, references, numbers);
            this.reference2 = references[2];
            this.number2 = numbers[2];
        }
    }

    static final class Five extends Three {
        final @Nullable Object reference3;
        final long number3;
        final @Nullable Object reference4;
        final long number4;

        Five(Shape shape, @Nullable Object[] references, long[] numbers) {
            super(shape, references, numbers);
            this.reference3 = references[3];
            this.number3 = numbers[3];
            this.reference4 = references[4];
            this.number4 = numbers[4];
        }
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
