package mini.language.fun.stack;

import com.oracle.truffle.api.CompilerDirectives;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import sun.misc.Unsafe;

/**
 * Reads and writes the cells of a stack. Compiled code leaves out the bounds checks, as that of Truffle's Bytecode DSL
 * does: {@link Registers} checks once for a whole frame, and pops only what was pushed. The interpreter keeps them.
 */
@SuppressWarnings("removal") // Its successor cannot reach an array of references, and Truffle needs it too.
final class Cells {
    private static final Unsafe UNSAFE = findUnsafe();

    private Cells() {}

    static long read(long[] cells, long index) {
        return CompilerDirectives.inInterpreter() ? cells[(int) index] : UNSAFE.getLong(cells, numberOffset(index));
    }

    static void write(long[] cells, long index, long number) {
        if (CompilerDirectives.inInterpreter()) {
            cells[(int) index] = number;
        } else {
            UNSAFE.putLong(cells, numberOffset(index), number);
        }
    }

    static @Nullable Object read(@Nullable Object[] cells, long index) {
        return CompilerDirectives.inInterpreter()
                ? cells[(int) index]
                : UNSAFE.getObject(cells, referenceOffset(index));
    }

    static void write(@Nullable Object[] cells, long index, @Nullable Object reference) {
        if (CompilerDirectives.inInterpreter()) {
            cells[(int) index] = reference;
        } else {
            UNSAFE.putObject(cells, referenceOffset(index), reference);
        }
    }

    private static long numberOffset(long index) {
        return Unsafe.ARRAY_LONG_BASE_OFFSET + index * Unsafe.ARRAY_LONG_INDEX_SCALE;
    }

    private static long referenceOffset(long index) {
        return Unsafe.ARRAY_OBJECT_BASE_OFFSET + index * Unsafe.ARRAY_OBJECT_INDEX_SCALE;
    }

    private static Unsafe findUnsafe() {
        try {
            Field field = Unsafe.class.getDeclaredField("theUnsafe");
            field.setAccessible(true);
            return (Unsafe) field.get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this Java has no sun.misc.Unsafe", e);
        }
    }
}
