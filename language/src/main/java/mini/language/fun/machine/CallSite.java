package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import java.util.BitSet;
import mini.language.fun.code.Exit;
import mini.language.fun.code.FunctionCode;
import mini.language.fun.code.Variable;
import mini.language.fun.stack.CallStack;
import mini.language.fun.stack.Registers;
import mini.language.nodes.Slots;
import mini.language.runtime.CallTrace;
import mini.language.runtime.MiniError;
import mini.language.runtime.Sources;
import mini.syntax.text.Faults;
import org.jspecify.annotations.Nullable;

/** A call in one copy of a function. It goes through its operands, a guard for each hot callee, and a cold call. */
final class CallSite {
    final Instance instance;
    final Exit.Call call;
    final Region region;
    final boolean isTail;
    final int arguments;

    /** The slot of the function, which the arguments follow. */
    final int first;

    final int result;

    /** How many calls wait in the frame while the callee runs. */
    final int depth;

    /** The innermost of them. */
    final @Nullable CallSite waiting;

    /** How many entries its inline cache has. */
    int guards;

    /** The index of the first of them. */
    int firstGuard;

    /** Whether its callees take turns, or are many. A second one that comes later may only begin a new phase. */
    boolean isPolymorphic;

    private @Nullable FunctionCode lastCallee;
    private @Nullable Block start;
    private @Nullable Level callees;

    /** How its slots are pushed. */
    @CompilationFinal
    private volatile @Nullable ResumeBlock resume;

    CallSite(Instance instance, Exit.Call call) {
        this.instance = instance;
        this.call = call;
        this.region = instance.level.region;
        this.isTail = call.kind() != Exit.Call.Kind.WAITING;
        this.arguments = call.arguments();
        this.first = instance.level.base + call.first();
        this.result = instance.level.base + call.result();
        this.depth = instance.level.depth() + (isTail ? 0 : 1);
        this.waiting = isTail ? instance.level.caller : this;
    }

    /** For a tool, the operands and the call are one statement. */
    Block start() {
        if (start == null) {
            start = region.body.add(
                    region.isObserved() && call.kind() != Exit.Call.Kind.LOOP
                            ? new ColdCallBlock(this, true)
                            : new OperandsBlock(this));
        }
        return start;
    }

    /**
     * Where one way out of the call goes on. A closure that is applied at once need not be allocated, unless it meets
     * the results of the other ways first. So each way gets its own copy of that application, or of the return.
     */
    Block next() {
        return isTail || (call.resultIsApplied() && Inliner.maySplit(region))
                ? instance.newBlock(call.next())
                : instance.block(call.next());
    }

    void noteCallee(Routine callee) {
        isPolymorphic |= guards == 0 ? lastCallee != null && lastCallee != callee.code : guards > 1;
        lastCallee = callee.code;
    }

    /** The level of the copies that are private to this call. */
    Level callees() {
        if (callees == null) {
            callees = new Level(region, this, first);
        }
        return callees;
    }

    /** The slots that are needed after the call, without its result. */
    BitSet kept() {
        return instance.level.withCallers(instance.liveness().during(call, instance.level.base));
    }

    /** Moves the calls that wait in the frame to the stack. */
    void pushWaiting(VirtualFrame frame, Registers registers) {
        if (waiting != null) {
            waiting.push(frame, registers);
        }
    }

    private void push(VirtualFrame frame, Registers registers) {
        ResumeBlock known = resume;
        if (known == null || !known.admits(frame)) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            BitSet saved = kept();
            if (region.isObserved()) {
                addVariables(frame, saved);
            }
            known = widen(ResumeBlock.widen(known, frame, saved.stream().toArray()));
        }
        known.push(frame, registers);
    }

    /** The callee reuses the frame, so a tool would see its values in the variables that are not put back. */
    private void addVariables(VirtualFrame frame, BitSet slots) {
        for (Variable variable = call.place().scope(); variable != null; variable = variable.outer) {
            int slot =
                    instance.level.base + (variable.owner == instance.routine.code ? variable.slot : FunctionCode.SELF);
            if (Slots.isSet(frame, slot)) {
                slots.set(slot);
            }
        }
    }

    private ResumeBlock widen(SavedSlot[] saved) {
        return region.body.atomic(() -> {
            ResumeBlock wider = ResumeBlock.add(this, saved, resume);
            resume = wider;
            return wider;
        });
    }

    MiniError tooDeep(CallStack stack, Node location) {
        return new MiniError(Faults.tooDeep(stack.maxDepth, call.place().span()), location);
    }

    /** Adds the calls that wait in the frame. */
    void addTo(CallTrace trace, long times) {
        for (CallSite site = waiting; site != null; site = site.instance.level.caller) {
            trace.add(
                    Sources.section(
                            region.routine.program.source, site.call.place().span()),
                    times);
        }
    }
}
