package mini.language.fun.machine;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import mini.language.fun.code.FunctionCode;
import mini.language.fun.code.Variable;
import mini.language.fun.nodes.Global;
import mini.language.fun.stack.CallStack;
import mini.language.nodes.Slots;

/** The functions of one source, ready to run. */
public final class FunProgram {
    /**
     * How a program is run.
     *
     * @param stack gives the current thread's stack
     */
    public record Settings(TruffleLanguage<?> language, Supplier<CallStack> stack, Tuning tuning) {}

    final Settings settings;
    final Source source;
    final List<Routine> routines = new ArrayList<>();

    final Map<Variable, Global> globals = new ConcurrentHashMap<>();

    /** Holds until a tool looks at the program. From then on each call has a Truffle frame, and keeps all its variables. */
    final Assumption unobserved = Assumption.create("no tool is attached");

    private final Map<Integer, FrameDescriptor> layouts = new ConcurrentHashMap<>();

    private final Map<Integer, Routine> forwarders = new ConcurrentHashMap<>();

    private FunProgram(Settings settings, Source source) {
        this.settings = settings;
        this.source = source;
    }

    /** Returns what evaluates the first function, which has no parameters. */
    public static Supplier<Object> link(List<FunctionCode> functions, Source source, Settings settings) {
        FunProgram program = new FunProgram(settings, source);
        for (FunctionCode code : functions) {
            program.routines.add(new Routine(program, code));
        }
        // Tools see a function once it has a call target, and must see it to put a breakpoint in it.
        program.routines.forEach(routine -> routine.region.target());
        return program.routines.getFirst()::evaluate;
    }

    Routine forwarder(int arity) {
        return forwarders.computeIfAbsent(arity, _ -> new Routine(this, FunctionCode.forwarding(arity)));
    }

    /** Copies of several functions share a frame's slots in turn, so the slots have no names: scopes name them. */
    FrameDescriptor layout(int slots) {
        return layouts.computeIfAbsent(slots, _ -> {
            FrameDescriptor.Builder layout = Slots.newLayout();
            layout.addSlots(slots, FrameSlotKind.Illegal);
            return layout.build();
        });
    }
}
