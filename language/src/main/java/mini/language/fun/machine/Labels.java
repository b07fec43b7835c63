package mini.language.fun.machine;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import mini.language.fun.stack.CallStack;
import org.jspecify.annotations.Nullable;

/** The places where a region can go on, by number. A label is on the stack, or comes with a {@link Transfer}. */
final class Labels {
    /** On the stack below a region's waiting calls: the value is for the {@link Trampoline}. */
    static final int LEAVE = CallStack.UNDERFLOW + 1;

    /** Calls the region's own function. */
    static final int ENTRY = LEAVE + 1;

    /** Hands a value to the region's innermost waiting call. */
    static final int RETURN = ENTRY + 1;

    /** Where a label leads, and how often the interpreter has gone there. */
    static final class Target {
        final int label;

        /** Null to leave the region. */
        final @Nullable Block block;

        long arrivals;

        Target(int label, @Nullable Block block) {
            this.label = label;
            this.block = block;
        }

        int index() {
            return block == null ? BlockLoopNode.EXIT : block.index;
        }
    }

    private final Region region;
    private volatile @Nullable Target[] targets = new Target[RETURN + 1];
    private int size = RETURN + 1;
    private @Nullable Block pop;

    Labels(Region region) {
        this.region = region;
        // Each run ends this way, which must not cost it its compiled code.
        targets[LEAVE] = new Target(LEAVE, null);
    }

    /** Adds the block to the region, and returns its label. Call it under the root's lock. */
    int add(Block block) {
        @Nullable Target[] all = size < targets.length ? targets : Arrays.copyOf(targets, 2 * size);
        all[size] = new Target(size, region.body.add(block));
        targets = all;
        if (block instanceof ResumeBlock) {
            // A pause may come at any return, even after the compiler has looked at the region.
            target(RETURN);
        }
        return size++;
    }

    /** For the interpreter. Returns the index of the label's block. */
    int arriveAt(int label) {
        Target target = target(label);
        target.arrivals++;
        return target.index();
    }

    Target target(int label) {
        Target target = targets[label];
        return target != null ? target : region.body.atomic(() -> addStandard(label));
    }

    private Target addStandard(int label) {
        Target target = targets[label];
        if (target == null) {
            Block block = switch (label) {
                case CallStack.UNDERFLOW -> new ReturnBlock.Underflow(region);
                case ENTRY -> new StartBlock(region.own().first(), region.own().parameterSlots());
                default -> new StartBlock(region.body.add(new ReturnBlock(region)), new int[] {BlockLoopNode.RESULT});
            };
            target = new Target(label, region.body.add(block));
            block.link(true);
            targets[label] = target;
        }
        return target;
    }

    /** All that have been made so far. */
    Stream<Target> all() {
        return Arrays.stream(targets).filter(Objects::nonNull);
    }

    /** The block that all returns share, and that leads to the dispatch. */
    Block pop() {
        if (pop == null) {
            pop = region.body.add(new ReturnBlock.Pop(region));
        }
        return pop;
    }
}
