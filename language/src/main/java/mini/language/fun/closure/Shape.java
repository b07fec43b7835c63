package mini.language.fun.closure;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What closures of one function have in common: how many arguments they hold, and where each value lies. A call site
 * that has checked the shape knows the code, and reads the values without further checks.
 */
public final class Shape {
    private static final Object[] NO_ARGUMENTS = {};
    private static final int MAX_FIELDS = 5;

    public final FunctionInfo function;

    /** How many arguments it holds. With none, it holds the captured variables. */
    public final int given;

    /** How many more it needs. */
    public final int missing;

    /** Which values are unboxed {@code long}s. The others may be anything. */
    @CompilationFinal(dimensions = 1)
    private final boolean[] isNumber;

    /** Each value's place among the numbers or among the references. */
    @CompilationFinal(dimensions = 1)
    private final int[] field;

    private final int fields;
    private final Class<? extends Closure> type;

    /** Null for the compact form. */
    private final @Nullable FrameDescriptor layout;

    Shape(FunctionInfo function, int given, boolean[] isNumber, boolean mayBeCompact) {
        this.function = function;
        this.given = given;
        this.missing = function.code.arity - given;
        this.isNumber = isNumber;
        this.field = new int[isNumber.length];
        int numbers = 0;
        int references = 0;
        for (int i = 0; i < field.length; i++) {
            field[i] = isNumber[i] ? numbers++ : references++;
        }
        this.fields = Math.max(numbers, references);
        this.layout = fields <= (mayBeCompact ? MAX_FIELDS : 0) ? null : layout(function.names(given), isNumber);
        this.type = layout != null ? Closure.Framed.class : compactType(fields);
    }

    private static Class<? extends Closure> compactType(int fields) {
        return switch (fields) {
            case 0, 1 -> Closure.class;
            case 2 -> Closure.Two.class;
            case 3 -> Closure.Three.class;
            default -> Closure.Five.class;
        };
    }

    /** Whether the value is a closure of this shape. A test for an exact class takes half the steps of {@code instanceof}. */
    public boolean describes(Object value) {
        return CompilerDirectives.isExact(value, type) && CompilerDirectives.castExact(value, type).shape == this;
    }

    private static FrameDescriptor layout(List<String> names, boolean[] isNumber) {
        FrameDescriptor.Builder layout = FrameDescriptor.newBuilder();
        for (int i = 0; i < isNumber.length; i++) {
            layout.addSlot(isNumber[i] ? FrameSlotKind.Long : FrameSlotKind.Object, names.get(i), null);
        }
        return layout.build();
    }

    boolean isNumber(int index) {
        return isNumber[index];
    }

    @ExplodeLoop
    boolean admits(Object[] values) {
        for (int i = 0; i < isNumber.length; i++) {
            if (isNumber[i] && !(values[i] instanceof Long)) {
                return false;
            }
        }
        return true;
    }

    @ExplodeLoop
    Closure create(Object[] values) {
        if (layout != null) {
            return new Closure.Framed(this, frame(layout, values));
        }
        @Nullable Object[] references = new Object[MAX_FIELDS];
        long[] numbers = new long[MAX_FIELDS];
        for (int i = 0; i < field.length; i++) {
            if (isNumber[i]) {
                numbers[field[i]] = (Long) values[i];
            } else {
                references[field[i]] = values[i];
            }
        }
        return switch (fields) {
            case 0, 1 -> new Closure(this, references, numbers);
            case 2 -> new Closure.Two(this, references, numbers);
            case 3 -> new Closure.Three(this, references, numbers);
            default -> new Closure.Five(this, references, numbers);
        };
    }

    @ExplodeLoop
    private MaterializedFrame frame(FrameDescriptor slots, Object[] values) {
        MaterializedFrame environment = Truffle.getRuntime().createMaterializedFrame(NO_ARGUMENTS, slots);
        for (int i = 0; i < isNumber.length; i++) {
            if (isNumber[i]) {
                environment.setLong(i, (Long) values[i]);
            } else {
                environment.setObject(i, values[i]);
            }
        }
        return environment;
    }

    /** A value of a closure that has this shape. */
    public Object read(Closure closure, int index) {
        if (layout != null) {
            MaterializedFrame environment = ((Closure.Framed) closure).environment();
            return isNumber[index] ? (Object) environment.getLong(index) : environment.getObject(index);
        }
        Closure exact = field[index] == 0 ? closure : withExactClass(closure);
        return isNumber[index] ? (Object) number(exact, field[index]) : reference(exact, field[index]);
    }

    /** One comparison for all fields, where a cast to a class that has subclasses takes several steps for each. */
    private Closure withExactClass(Closure closure) {
        if (!CompilerDirectives.isExact(closure, type)) {
            throw CompilerDirectives.shouldNotReachHere();
        }
        return CompilerDirectives.castExact(closure, type);
    }

    private static long number(Closure closure, int field) {
        return switch (field) {
            case 0 -> closure.number0;
            case 1 -> ((Closure.Two) closure).number1;
            case 2 -> ((Closure.Three) closure).number2;
            case 3 -> ((Closure.Five) closure).number3;
            default -> ((Closure.Five) closure).number4;
        };
    }

    @SuppressWarnings("NullAway") // Only the fields that a shape does not use are null.
    private static Object reference(Closure closure, int field) {
        return switch (field) {
            case 0 -> closure.reference0;
            case 1 -> ((Closure.Two) closure).reference1;
            case 2 -> ((Closure.Three) closure).reference2;
            case 3 -> ((Closure.Five) closure).reference3;
            default -> ((Closure.Five) closure).reference4;
        };
    }

    /** The closure that was applied to the arguments which this one holds. */
    public Closure unapplied(Closure closure) {
        if (given == 0) {
            return closure;
        }
        return function.constant != null ? function.constant : (Closure) read(closure, given);
    }
}
