package mini.language.fun.closure;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.stream.Stream;
import mini.language.fun.code.FunctionCode;
import mini.language.nodes.Unboxed;
import org.jspecify.annotations.Nullable;

/** What all closures of a function share. It makes them, in the narrowest shape that has fitted all so far. */
public abstract class FunctionInfo {
    public final FunctionCode code;
    public final SourceSection section;

    /** The only closure of a function that captures nothing. */
    public final @Nullable Closure constant;

    private final boolean mayBeCompact;

    /** By the number of arguments held. Shapes are immutable, so a race only makes one too many. */
    @CompilationFinal(dimensions = 1)
    private final @Nullable Shape[] shapes;

    @SuppressWarnings("this-escape") // The shape only keeps the reference.
    protected FunctionInfo(FunctionCode code, SourceSection section, boolean mayBeCompact) {
        this.code = code;
        this.section = section;
        this.mayBeCompact = mayBeCompact;
        this.shapes = new Shape[Math.max(1, code.arity)];
        this.constant = code.isClosed() ? new Shape(this, 0, new Kind[0], true).create(new Unboxed[0]) : null;
    }

    /** Applies one of the function's closures for another language. */
    protected abstract Object applyFromHost(Closure closure, Object[] arguments);

    /** The closure over the values of {@link FunctionCode#captured}. */
    public final Closure close(Unboxed[] captured) {
        return create(0, captured);
    }

    /** The closure that holds the arguments of {@code closure}, which has that shape, and then too few more. */
    @ExplodeLoop
    public final Closure applyPartly(Shape shape, Object closure, Unboxed[] arguments) {
        int given = shape.given + arguments.length;
        Unboxed[] values = new Unboxed[constant == null ? given + 1 : given];
        for (int i = 0; i < given; i++) {
            values[i] = i < shape.given ? shape.read(closure, i) : arguments[i - shape.given];
        }
        if (constant == null) {
            values[given] = new Unboxed();
            values[given].setReference(shape.unapplied(closure));
        }
        return create(given, values);
    }

    private Closure create(int given, Unboxed[] values) {
        Shape shape = shapes[given];
        if (shape == null || !shape.admits(values)) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            Kind[] kinds = new Kind[values.length];
            for (int i = 0; i < values.length; i++) {
                kinds[i] = Kind.widen(shape == null ? null : shape.kind(i), values[i].isSmall());
            }
            shape = new Shape(this, given, kinds, mayBeCompact);
            shapes[given] = shape;
        }
        return shape.create(values);
    }

    /** The names of the values of a closure that holds so many arguments. */
    final List<String> names(int given) {
        return given == 0
                ? code.captured().stream().map(variable -> variable.name).toList()
                : Stream.concat(code.parameters.stream().limit(given), Stream.of(code.name))
                        .toList();
    }
}
