package mini.language.fun.machine;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.profiles.BranchProfile;
import mini.language.fun.code.FunctionCode;
import org.jspecify.annotations.Nullable;

/** What the compiler takes as one unit: a function, and copies of the functions that it has called often. */
final class Region {
    /** Slots beyond the function's own, for the copies. */
    private static final int SPARE_SLOTS = 32;

    /** The compiler gives up on a function with many more slots, and finding the dead ones would take long. */
    private static final int MAX_CLEARED_SLOTS = 512;

    private static final int SETTLING_TURNS = 10_000;

    final Routine routine;
    final BlockLoopNode body;
    final FunctionRootNode root;

    /** Whether the stack has outgrown its window while this region ran. */
    final BranchProfile deep = BranchProfile.create();

    private final Assumption unobserved;
    private final int slots;
    private @Nullable Labels labels;
    private @Nullable Level outermost;
    private boolean clearsDeadSlots;
    private long turnsToSettle;

    @CompilationFinal
    private volatile @Nullable Detours detours;

    /** The number of terms in all the copies. */
    int size;

    Region(Routine routine) {
        this.routine = routine;
        this.unobserved = routine.program.unobserved;
        this.slots = routine.code.slots() + FunctionCode.MAX_ARITY + SPARE_SLOTS;
        this.body = new BlockLoopNode(this);
        this.root = new FunctionRootNode(this, routine, routine.program.layout(slots), body);
    }

    CallTarget target() {
        return root.getCallTarget();
    }

    /** Makes the first blocks. Many functions are never called. */
    void start() {
        if (labels == null) {
            outermost = new Level(this, null, 0);
            labels = new Labels(this, own());
        }
    }

    Labels labels() {
        return requireNonNull(labels);
    }

    /** The level of the calls whose callers are on the stack. */
    Level outermost() {
        return requireNonNull(outermost);
    }

    /** The copy that a Truffle call enters. */
    Instance own() {
        return outermost().shared(routine, null);
    }

    /** A call may have to unpack a closure's arguments above its function's slots. */
    boolean fits(FunctionCode code, int base) {
        return base + code.slots() + FunctionCode.MAX_ARITY <= slots;
    }

    boolean isObserved() {
        return !unobserved.isValid();
    }

    void showToTools() {
        unobserved.invalidate();
        start();
        own().makeAllBlocks();
    }

    void noteNewPath() {
        turnsToSettle = SETTLING_TURNS;
    }

    /** Whether it has stopped growing. Code that is compiled before then is soon thrown away. */
    boolean isSettledAfter(long turns) {
        turnsToSettle = Math.max(0, turnsToSettle - turns);
        return turnsToSettle == 0 && turns > 0;
    }

    int clearedSlots() {
        return slots <= MAX_CLEARED_SLOTS ? slots : 0;
    }

    boolean clearsDeadSlots() {
        return clearsDeadSlots;
    }

    @Nullable
    Detours detours() {
        return isObserved() ? null : detours;
    }

    void prepareForCompilation() {
        body.atomic(() -> {
            if (!clearsDeadSlots && clearedSlots() > 0) {
                clearsDeadSlots = true;
                body.forEachBlock(Block::findDeadSlots);
            }
            detours = clearsDeadSlots && labels != null && !isObserved() ? Detours.plan(this) : null;
        });
    }
}
