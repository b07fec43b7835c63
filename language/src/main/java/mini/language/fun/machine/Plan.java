package mini.language.fun.machine;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerAsserts;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.ExplodeLoop.LoopExplosionKind;
import java.util.List;
import mini.language.fun.stack.Registers;
import org.jspecify.annotations.Nullable;

/**
 * What one compilation of a region runs: the paths that the interpreter has taken so far, as a graph that never changes.
 * On any other path, compiled code hands over to the interpreter.
 */
final class Plan {
    /** A plan with fewer vertices is compiled again as soon as it lacks a path. */
    private static final int LARGE = 100;

    /** A larger one waits for so many interpreted turns for each vertex, a fraction of the compiler's time. */
    private static final double TURNS_PER_VERTEX = 2000;

    /** Each plan of a region waits longer than the last, since Truffle gives up for good after 100 compilations. */
    private static final double BACKOFF = 1.2;

    /** An edge is null if it has not been taken. */
    record Vertex(
            Operation operation,
            double probability,
            @Nullable Edge whenTrue,
            @Nullable Edge whenFalse) {}

    /**
     * What is dead is cleared on the way, or the compiler would keep its value for a deoptimisation.
     *
     * @param target the index of a vertex, or {@link BlockLoopNode#EXIT}
     */
    @SuppressWarnings("ArrayRecordComponent") // Partial evaluation reads no other collection.
    record Edge(
            int target, @CompilationFinal(dimensions = 1) int[] dead, boolean dropsCarried) {}

    /** The first is where a label is looked up. */
    @CompilationFinal(dimensions = 1)
    private final Vertex[] vertices;

    /** How many registers carry values to a label. */
    final int numbers;

    final int references;

    private final boolean isObserved;
    private final Assumption isKept = Assumption.create("the paths that the plan lacks are rare");
    private final double turnsPerVertex;
    private long turnsLost;

    Plan(List<Vertex> vertices, int numbers, int references, boolean isObserved, @Nullable Plan last) {
        this.turnsPerVertex = last == null ? TURNS_PER_VERTEX : last.turnsPerVertex * BACKOFF;
        this.vertices = vertices.toArray(new Vertex[0]);
        this.numbers = numbers;
        this.references = references;
        this.isObserved = isObserved;
    }

    /**
     * Returns where the interpreter goes on. The compiler unrolls the loop until a vertex recurs, and so turns it into
     * jumps: each {@code continue} is one of its own, on which {@code next} is a constant.
     */
    @ExplodeLoop(kind = LoopExplosionKind.MERGE_EXPLODE)
    int run(VirtualFrame frame, Registers registers, Region region) {
        if (!isKept.isValid() || isObserved != region.isObserved()) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            return BlockLoopNode.DISPATCH;
        }
        int next = 0;
        while (next != BlockLoopNode.EXIT) {
            CompilerAsserts.partialEvaluationConstant(next);
            Vertex vertex = vertices[next];
            if (CompilerDirectives.inInterpreter() && vertex.operation instanceof Block block) {
                return block.index;
            } else if (isObserved) {
                registers.flush(0);
            }
            if (CompilerDirectives.injectBranchProbability(
                    vertex.probability, vertex.operation.run(frame, registers))) {
                if (vertex.whenTrue == null) {
                    return handOver(vertex, true);
                }
                next = take(vertex.whenTrue, frame, registers);
                continue;
            } else if (vertex.whenFalse == null) {
                return handOver(vertex, false);
            }
            next = take(vertex.whenFalse, frame, registers);
        }
        return next;
    }

    @ExplodeLoop
    private int take(Edge edge, VirtualFrame frame, Registers registers) {
        if (CompilerDirectives.inCompiledCode()) {
            for (int slot : edge.dead) {
                frame.clear(slot);
            }
            if (edge.dropsCarried) {
                registers.dropCarried(numbers, references);
            }
        }
        return edge.target;
    }

    private int handOver(Vertex vertex, boolean outcome) {
        leave();
        return vertex.operation.follow(outcome);
    }

    /** A guard that keeps the code cannot be moved out of a loop, so it pays only where compiling takes long. */
    void leave() {
        if (vertices.length < LARGE) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
        } else {
            CompilerDirectives.transferToInterpreter();
        }
    }

    /** Notes that the interpreter had to finish a run. Leaving compiled code costs about as much as the turns until a pause. */
    void charge(long turns) {
        turnsLost += CheckpointBlock.TURNS_BEFORE_PAUSE + turns;
        if (turnsLost > turnsPerVertex * vertices.length) {
            isKept.invalidate();
        }
    }
}
