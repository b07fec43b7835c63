package mini.language.fun.machine;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import mini.language.fun.code.FunctionCode;
import mini.language.fun.stack.CallStack;
import mini.language.fun.stack.Registers;
import org.jspecify.annotations.Nullable;

/** What the compiler takes as one unit: a function, and copies of the functions that it has called often. */
final class Region {
    /** Slots beyond the function's own, for the copies. */
    private static final int SPARE_SLOTS = 32;

    /** A region has stopped growing once it has made so many turns without finding a new path. */
    private static final int SETTLING_TURNS = 10_000;

    /** So that a function without a loop settles too. */
    private static final int TURNS_PER_ENTRY = 8;

    final Routine routine;
    final BlockLoopNode body;
    final FunctionRootNode root;
    final int slots;

    /** Whether the stack has outgrown a segment while this region ran. */
    private final BranchProfile deep = BranchProfile.create();

    private final Assumption unobserved;
    private @Nullable Labels labels;
    private @Nullable Level outermost;
    private long turnsToSettle;

    private long usualTurns;

    @CompilationFinal
    private volatile @Nullable Plan plan;

    @CompilationFinal
    private boolean isNearMaxDepth;

    /** The number of terms in all the copies. */
    int size;

    /** Whether one of its calls has so many callees that it has a {@link ForwardBlock}. */
    boolean forwards;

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
            labels = new Labels(this);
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

    /** Tells the thread's clock about a run that has ended, and Truffle too once the region has stopped growing. */
    void countTurns(Registers registers) {
        if (!CompilerDirectives.hasNextTier()) {
            registers.stack.turns += usualTurns;
            return;
        }
        registers.stack.turns += registers.turns;
        usualTurns = (3 * usualTurns + registers.turns) / 4;
        turnsToSettle = Math.max(0, turnsToSettle - registers.turns - TURNS_PER_ENTRY);
        if (turnsToSettle == 0 && registers.turns > 0) {
            LoopNode.reportLoopCount(body, (int) registers.turns);
        }
    }

    /** Gives the stack room for a frame that does not fit. */
    void grow(Registers registers, int numberCells, int referenceCells) {
        if (CompilerDirectives.inInterpreter()) {
            labels().target(CallStack.UNDERFLOW);
        }
        deep.enter();
        registers.grow(numberCells, referenceCells);
        checkRoom(registers);
    }

    /** Calls need not check the depth as long as a full segment of the stack would not reach the limit. */
    void checkRoom(Registers registers) {
        if (!isNearMaxDepth && registers.room < (registers.framesPerSegment() + 1L) * Inliner.MAX_CALLS_PER_FRAME) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            isNearMaxDepth = true;
        }
    }

    boolean isNearMaxDepth() {
        return isNearMaxDepth;
    }

    @Nullable
    Plan plan() {
        return plan;
    }

    /** For a path that has not run before. */
    void leaveCompiledCode() {
        Plan known = plan;
        if (known != null) {
            known.leave();
        }
    }

    /** Truffle asks again as soon as code is lost. A region that still grew would then be compiled once for each new call. */
    boolean prepareForCompilation() {
        return body.atomic(() -> {
            if (plan != null && turnsToSettle > 0) {
                return false;
            }
            start();
            plan = new Planner(this).plan();
            return true;
        });
    }
}
