package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Arrays;
import java.util.Objects;
import mini.language.fun.closure.Kind;
import org.jspecify.annotations.Nullable;

/** A block that loops come back to, each through a {@link CheckpointBlock}, and what they have learnt about it. */
final class LoopHead {
    /** The label at which a paused loop goes on, and the slots that it needs. */
    static final class Restart {
        final int label;

        @CompilationFinal(dimensions = 1)
        final int[] slots;

        Restart(int label, int[] slots) {
            this.label = label;
            this.slots = slots;
        }
    }

    final Block block;
    final int[] liveSlots;

    /** What each live slot has held. */
    private final @Nullable SavedSlot[] held;

    @CompilationFinal
    volatile @Nullable Restart restart;

    LoopHead(Block block, @Nullable Restart restart) {
        this.block = block;
        this.liveSlots = block.live().stream().toArray();
        this.held = new SavedSlot[liveSlots.length];
        this.restart = restart;
    }

    /** Not for compiled code. */
    void observe(VirtualFrame frame) {
        for (int i = 0; i < liveSlots.length; i++) {
            SavedSlot known = held[i];
            if (known == null || !known.admits(frame)) {
                held[i] = known == null ? SavedSlot.of(frame, liveSlots[i]) : known.widen(frame);
            }
        }
    }

    SavedSlot[] held() {
        SavedSlot[] copy = new SavedSlot[held.length];
        Arrays.setAll(copy, i -> Objects.requireNonNullElse(held[i], new SavedSlot(liveSlots[i], Kind.EITHER, null)));
        return copy;
    }

    Restart addRestart() {
        return block.atomic(() -> {
            Restart known = restart;
            if (known == null) {
                known = new Restart(block.region.labels().add(new StartBlock(block, liveSlots)), liveSlots);
                restart = known;
            }
            return known;
        });
    }
}
