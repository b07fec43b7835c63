package mini.language.nodes;

import com.oracle.truffle.api.frame.Frame;
import java.util.SequencedMap;

/** Says which variables a statement sees. Only tools ask, so it is never on a compiled path. */
public interface Locals {
    /** The slots that have names. */
    Locals NAMED_SLOTS = Slots::contents;

    SequencedMap<String, Object> in(Frame frame);
}
