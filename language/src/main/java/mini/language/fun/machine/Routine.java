package mini.language.fun.machine;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import mini.language.fun.closure.Closure;
import mini.language.fun.closure.FunctionInfo;
import mini.language.fun.closure.Shape;
import mini.language.fun.code.FunctionCode;
import mini.language.fun.stack.CallStack;
import mini.language.nodes.Unboxed;
import mini.language.runtime.HostValues;
import mini.language.runtime.MiniError;
import mini.language.runtime.Sources;

/** A function of a running program, and the region that a Truffle call of it enters. */
final class Routine extends FunctionInfo {
    final FunProgram program;
    final Region region;

    Routine(FunProgram program, FunctionCode code) {
        super(
                code,
                Sources.section(program.source, code.span),
                program.settings.tuning().compactClosures());
        this.program = program;
        this.region = new Region(this);
    }

    /** The call of a closure with all the arguments that it needs. */
    static Transfer call(Closure closure, Unboxed... arguments) {
        Shape shape = closure.shape;
        Object[] slots = new Object[1 + shape.given + arguments.length];
        slots[FunctionCode.SELF] = shape.unapplied(closure);
        for (int i = 0; i < shape.given; i++) {
            slots[1 + i] = shape.read(closure, i).boxed();
        }
        for (int i = 0; i < arguments.length; i++) {
            slots[1 + shape.given + i] = arguments[i].boxed();
        }
        return new Transfer(((Routine) shape.function).region, Labels.ENTRY, slots);
    }

    Object evaluate() {
        return runForHost(call(requireNonNull(constant)));
    }

    @Override
    @TruffleBoundary
    protected Object applyFromHost(Closure closure, Object[] arguments) {
        if (arguments.length != 1) {
            String rule = "a MiniFun function takes one argument at a time, as in f(a)(b)";
            throw HostValues.wrongArgumentCount(rule, arguments.length, region.root);
        }
        Unboxed[] argument = {Unboxed.of(HostValues.toValue(arguments[0], "the argument", region.root))};
        return closure.shape.missing > 1
                ? applyPartly(closure.shape, closure, argument)
                : runForHost(call(closure, argument));
    }

    private Object runForHost(Transfer call) {
        CallStack stack = program.settings.stack().get();
        boolean isUnwound = false;
        try {
            Object result = Trampoline.run(stack, call, null);
            isUnwound = true;
            return result;
        } catch (MiniError error) {
            isUnwound = true;
            throw error;
        } finally {
            stack.release(!isUnwound);
        }
    }
}
