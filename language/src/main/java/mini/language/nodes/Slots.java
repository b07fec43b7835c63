package mini.language.nodes;

import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/** Frames whose slots start unset. */
public final class Slots {
    private Slots() {}

    public static FrameDescriptor.Builder newLayout() {
        return FrameDescriptor.newBuilder().defaultValueIllegal();
    }

    public static int add(FrameDescriptor.Builder layout, @Nullable String name) {
        return layout.addSlot(FrameSlotKind.Illegal, name, null);
    }

    public static boolean isSet(Frame frame, int slot) {
        return frame.isLong(slot) || frame.isBoolean(slot) || frame.isObject(slot);
    }

    /** The named slots that are set. Not for compiled code. */
    public static SequencedMap<String, Object> contents(Frame frame) {
        SequencedMap<String, Object> contents = new LinkedHashMap<>();
        FrameDescriptor layout = frame.getFrameDescriptor();
        for (int slot = 0; slot < layout.getNumberOfSlots(); slot++) {
            if (layout.getSlotName(slot) instanceof String name && isSet(frame, slot)) {
                contents.put(name, frame.getValue(slot));
            }
        }
        return contents;
    }
}
