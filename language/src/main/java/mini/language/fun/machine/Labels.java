package mini.language.fun.machine;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import mini.language.fun.stack.Registers;
import org.jspecify.annotations.Nullable;

/**
 * The places where a region can go on, by number. A positive label is on the stack and stands for a {@link
 * ResumeBlock}. A negative one comes with a {@link Transfer} and stands for a {@link StartBlock}.
 */
final class Labels {
    /** On the stack below a region's waiting calls: the value is for the {@link Trampoline}. */
    static final int LEAVE = 0;

    /** Calls the region's own function. */
    static final int ENTRY = -1;

    /** Hands a value to the region's innermost waiting call. */
    static final int RETURN = -2;

    private final Region region;
    private final Instance own;
    private final Block dispatch;
    private final List<ResumeBlock> resumes = new ArrayList<>(0);
    private final List<Block> laterStarts = new ArrayList<>(0);
    private @Nullable Block pop;
    private @Nullable CheckpointBlock returning;

    Labels(Region region, Instance own) {
        this.region = region;
        this.own = own;
        this.dispatch = region.body.add(new Test(region, Integer.MIN_VALUE, Integer.MAX_VALUE));
    }

    /** Where a function whose caller is on the stack goes with its result. */
    Block returning() {
        if (returning == null) {
            pop = region.body.add(new Pop(region));
            returning = CheckpointBlock.before(
                    new LoopHead(pop, new LoopHead.Restart(RETURN, new int[] {BlockLoopNode.RESULT})));
        }
        return returning;
    }

    /** The block that leads back to the dispatch, if anything has returned yet. */
    Optional<Block> pop() {
        return Optional.ofNullable(pop);
    }

    synchronized ResumeBlock addResume(IntFunction<ResumeBlock> withLabel) {
        ResumeBlock block = region.body.add(withLabel.apply(resumes.size() + 1));
        resumes.add(block);
        return block;
    }

    synchronized ResumeBlock resume(int label) {
        return resumes.get(label - 1);
    }

    int addStart(Block target, int[] slots) {
        laterStarts.add(region.body.add(new StartBlock(target, slots)));
        return RETURN - laterStarts.size();
    }

    private @Nullable Block target(int label) {
        return switch (label) {
            case LEAVE -> null;
            case ENTRY -> region.body.add(new StartBlock(own.first(), own.parameterSlots()));
            case RETURN -> {
                returning();
                yield region.body.add(new StartBlock(requireNonNull(pop), new int[] {BlockLoopNode.RESULT}));
            }
            default -> label > 0 ? resume(label) : laterStarts.get(RETURN - label - 1);
        };
    }

    /** Takes the label of the innermost waiting call off the stack. */
    private static final class Pop extends Block {
        Pop(Region region) {
            super(region);
        }

        @Override
        boolean execute(VirtualFrame frame, Registers registers) {
            registers.prepareToPopNumbers(region.deep);
            registers.label = (int) registers.popNumber();
            return true;
        }

        @Override
        Block successor(boolean outcome) {
            return region.labels().dispatch;
        }

        @Override
        BitSet live() {
            return onlyResult();
        }
    }

    /** The block that tells apart the labels from {@code low} to {@code high}, or goes to the only one. */
    private @Nullable Block among(int low, int high) {
        return low == high ? target(low) : region.body.add(new Test(region, low, high));
    }

    /** A step of a binary search for the label. The labels nearest to 0 are the oldest, and take the fewest steps. */
    private static final class Test extends Block {
        private final int low;
        private final int high;

        /** The highest label of the lower part. */
        private final int middle;

        Test(Region region, int low, int high) {
            super(region);
            this.low = low;
            this.high = high;
            if (low == Integer.MIN_VALUE) {
                this.middle = high == Integer.MAX_VALUE ? LEAVE : high - 1;
            } else {
                this.middle = high == Integer.MAX_VALUE ? Math.max(low, 2 * (low - 1)) : (low + high) / 2;
            }
        }

        @Override
        boolean execute(VirtualFrame frame, Registers registers) {
            return profile(registers.label > middle);
        }

        @Override
        @Nullable
        Block successor(boolean outcome) {
            Block next = outcome
                    ? region.labels().among(middle + 1, high)
                    : region.labels().among(low, middle);
            if (next instanceof Test test && test.high == LEAVE) {
                // Each run ends this way, which must not cost it its compiled code.
                test.link(true);
            }
            return next;
        }

        @Override
        BitSet live() {
            return onlyResult();
        }
    }
}
