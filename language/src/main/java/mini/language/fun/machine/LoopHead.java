package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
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

    /** What each live slot has held, as the bits of {@link Kind}. */
    final int[] kinds;

    long visits;

    @CompilationFinal
    volatile @Nullable Restart restart;

    LoopHead(Block block, @Nullable Restart restart) {
        this.block = block;
        this.liveSlots = block.live().stream().toArray();
        this.kinds = new int[liveSlots.length];
        this.restart = restart;
    }

    /** Not for compiled code. */
    void observe(VirtualFrame frame) {
        visits++;
        for (int i = 0; i < liveSlots.length; i++) {
            kinds[i] |= frame.isObject(liveSlots[i]) ? Kind.REFERENCE : Kind.NUMBER;
        }
    }

    Restart addRestart() {
        return block.atomic(() -> {
            Restart known = restart;
            if (known == null) {
                known = new Restart(block.region.labels().addStart(block, liveSlots), liveSlots);
                restart = known;
            }
            return known;
        });
    }
}
