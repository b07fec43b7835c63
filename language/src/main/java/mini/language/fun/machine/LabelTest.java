package mini.language.fun.machine;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Comparator;
import java.util.List;
import mini.language.fun.stack.Registers;
import org.jspecify.annotations.Nullable;

/** Compiled code goes from a label to its block by a row of these comparisons, the most frequent label first. */
final class LabelTest implements Operation {
    /** A label, the operation that it leads to, or null to leave the region, and how often it has been used. */
    record Way(int label, @Nullable Operation target, long uses) {}

    final Way way;
    final @Nullable LabelTest otherwise;

    /** Of this label and the later ones together. */
    private final long uses;

    /** How often it succeeds once those before it have failed. */
    final double probability;

    private LabelTest(Way way, @Nullable LabelTest otherwise) {
        this.way = way;
        this.otherwise = otherwise;
        this.uses = way.uses + 1 + (otherwise == null ? 0 : otherwise.uses);
        this.probability = (way.uses + 1.0) / uses;
    }

    /** Returns the first of the row. */
    static LabelTest row(List<Way> ways) {
        LabelTest first = null;
        for (Way way : ways.stream().sorted(Comparator.comparingLong(Way::uses)).toList()) {
            first = new LabelTest(way, first);
        }
        return requireNonNull(first);
    }

    @Override
    public boolean run(VirtualFrame frame, Registers registers) {
        // This branch remains, and the one that the plan makes on the result is folded into it.
        if (CompilerDirectives.injectBranchProbability(probability, registers.label == way.label)) {
            registers.arriveAt(way.label);
            return true;
        }
        return false;
    }

    @Override
    public boolean receivesCarried() {
        return true;
    }
}
