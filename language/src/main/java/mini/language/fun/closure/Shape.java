package mini.language.fun.closure;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import mini.language.nodes.Unboxed;
import org.jspecify.annotations.Nullable;

/**
 * What closures of one function have in common: how many arguments they hold, and where each value lies. A call site
 * that has checked the shape knows the code, and reads the values without further checks.
 */
public final class Shape {
    private static final Object[] NO_ARGUMENTS = {};

    public final FunctionInfo function;

    /** How many arguments it holds. With none, it holds the captured variables. */
    public final int given;

    /** How many more it needs. */
    public final int missing;

    /** Where a value lies in a compact closure. It has only those of the two fields that its kind needs. */
    private record Fields(Kind kind, int number, int reference) {}

    @CompilationFinal(dimensions = 1)
    private final Fields[] fields;

    /** Null for the general form. */
    private final @Nullable Layout layout;

    /** Null for a compact form. */
    private final @Nullable FrameDescriptor slots;

    private final Class<? extends Closure> type;
    private final boolean isOfOneClosure;

    Shape(FunctionInfo function, int given, Kind[] kinds, boolean mayBeCompact) {
        this.function = function;
        this.given = given;
        this.isOfOneClosure = given == 0 && function.code.isClosed();
        this.missing = function.code.arity - given;
        this.fields = new Fields[kinds.length];
        int numbers = 0;
        int references = 0;
        for (int i = 0; i < kinds.length; i++) {
            fields[i] = new Fields(kinds[i], numbers, references);
            numbers += kinds[i].hasNumber() ? 1 : 0;
            references += kinds[i].hasReference() ? 1 : 0;
        }
        this.layout = mayBeCompact ? Layout.smallestFor(references, numbers).orElse(null) : null;
        this.slots = layout == null ? slots(function.names(given), kinds) : null;
        this.type = layout == null ? Closure.Framed.class : layout.type;
    }

    private static FrameDescriptor slots(List<String> names, Kind[] kinds) {
        FrameDescriptor.Builder slots = FrameDescriptor.newBuilder();
        for (int i = 0; i < kinds.length; i++) {
            slots.addSlot(kinds[i] == Kind.NUMBER ? FrameSlotKind.Long : FrameSlotKind.Object, names.get(i), null);
        }
        return slots.build();
    }

    /** Whether the value is a closure of this shape. A test for an exact class takes half the steps of {@code instanceof}. */
    @SuppressWarnings("ReferenceEquality") // Closures have no other equality.
    public boolean describes(Object value) {
        if (isOfOneClosure) {
            return value == function.constant;
        }
        return CompilerDirectives.isExact(value, type) && CompilerDirectives.castExact(value, type).shape == this;
    }

    /** The first half of {@link #describes}. */
    public boolean hasClassOf(Object value) {
        return isOfOneClosure || CompilerDirectives.isExact(value, type);
    }

    public Kind kind(int index) {
        return fields[index].kind;
    }

    @ExplodeLoop
    boolean admits(Unboxed[] values) {
        for (int i = 0; i < fields.length; i++) {
            if (!fields[i].kind.admits(values[i].isSmall())) {
                return false;
            }
        }
        return true;
    }

    @ExplodeLoop
    Closure create(Unboxed[] values) {
        if (layout == null) {
            return new Closure.Framed(this, environment(values));
        }
        @Nullable Object[] references = new Object[layout.references];
        long[] numbers = new long[layout.numbers];
        for (int i = 0; i < fields.length; i++) {
            if (fields[i].kind.hasNumber()) {
                numbers[fields[i].number] = values[i].small();
            }
            if (fields[i].kind.hasReference()) {
                references[fields[i].reference] = values[i].reference();
            }
        }
        return layout.create(this, references, numbers);
    }

    @ExplodeLoop
    private MaterializedFrame environment(Unboxed[] values) {
        MaterializedFrame environment = Truffle.getRuntime().createMaterializedFrame(NO_ARGUMENTS, slots);
        for (int i = 0; i < fields.length; i++) {
            if (fields[i].kind == Kind.NUMBER) {
                environment.setLong(i, values[i].small());
            } else {
                environment.setObject(i, values[i].boxed());
            }
        }
        return environment;
    }

    /** Reads a value of a closure that has this shape. */
    public void read(Object closure, int index, Unboxed value) {
        if (!CompilerDirectives.isExact(closure, type)) {
            throw CompilerDirectives.shouldNotReachHere();
        }
        Closure exact = CompilerDirectives.castExact(closure, type);
        Fields place = fields[index];
        if (layout == null) {
            read(((Closure.Framed) exact).environment, index, value);
        } else if (place.kind == Kind.REFERENCE
                || (place.kind == Kind.EITHER && exact.reference(place.reference) != null)) {
            value.setReference(exact.reference(place.reference));
        } else {
            value.setSmall(exact.number(place.number));
        }
    }

    private void read(MaterializedFrame environment, int index, Unboxed value) {
        if (kind(index) == Kind.NUMBER) {
            value.setSmall(environment.getLong(index));
        } else {
            value.set(environment.getObject(index));
        }
    }

    public Unboxed read(Object closure, int index) {
        Unboxed value = new Unboxed();
        read(closure, index, value);
        return value;
    }

    /** The closure that was applied to the arguments which this one holds. */
    public Object unapplied(Object closure) {
        if (function.constant != null) {
            return function.constant;
        }
        return given == 0 ? closure : read(closure, given).boxed();
    }
}
