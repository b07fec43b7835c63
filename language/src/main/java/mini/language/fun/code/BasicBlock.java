package mini.language.fun.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps in a row, then an exit. Within a function, exits only lead forwards. */
public final class BasicBlock {
    private final List<Step> steps = new ArrayList<>(0);
    private int index;
    private @Nullable Exit exit;

    public List<Step> steps() {
        return steps;
    }

    public Exit exit() {
        return requireNonNull(exit);
    }

    /** Its position in {@link FunctionCode#blocks}. */
    public int index() {
        return index;
    }

    public void appendTo(List<BasicBlock> blocks) {
        index = blocks.size();
        blocks.add(this);
    }

    public void end(Exit last) {
        exit = last;
    }
}
