package mini.language.imp;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import mini.language.nodes.Slots;
import mini.language.nodes.WriteLocalNode;
import org.jspecify.annotations.Nullable;

/** An assignment that also records the order in which variables get their first value. */
final class FirstAssignmentNode extends CommandNode {
    /** The slots assigned so far, the latest first. */
    @SuppressWarnings("ClassCanBeRecord") // A record's equals and toString would recurse down the whole list.
    static final class Order {
        static final Order EMPTY = new Order(-1, null);

        private final int slot;
        private final @Nullable Order earlier;

        private Order(int slot, @Nullable Order earlier) {
            this.slot = slot;
            this.earlier = earlier;
        }

        int slot() {
            return slot;
        }

        @Nullable
        Order earlier() {
            return earlier;
        }
    }

    private final int orderSlot;
    private final CountingConditionProfile first = CountingConditionProfile.create();

    @Child
    private WriteLocalNode write;

    FirstAssignmentNode(WriteLocalNode write, int orderSlot) {
        this.write = write;
        this.orderSlot = orderSlot;
    }

    @Override
    public void execute(VirtualFrame frame) {
        if (first.profile(!Slots.isSet(frame, write.slot()))) {
            frame.setObject(orderSlot, new Order(write.slot(), (Order) frame.getObject(orderSlot)));
        }
        write.execute(frame);
    }
}
