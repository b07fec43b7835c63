package mini.compiler.machine;

import static mini.compiler.machine.Cells.NOT_SMALL;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map from any integer to an integer. Addresses that fit in a {@code long} are in an open hash table. */
final class Memory {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final Map<BigInteger, BigInteger> farAway = new HashMap<>();
    private long[] addresses = freeSlots(64);
    private Cells values = new Cells(64);
    private int used;

    private static long[] freeSlots(int count) {
        long[] slots = new long[count];
        Arrays.fill(slots, NOT_SMALL);
        return slots;
    }

    /** The slot that has the address, or the free one that would. */
    private int slot(long address) {
        int mask = addresses.length - 1;
        int slot = (int) ((address * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
        while (addresses[slot] != address && addresses[slot] != NOT_SMALL) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    long getSmall(long address) {
        return values.small[slot(address)];
    }

    /** Does nothing, and says so, unless the address has been written before. */
    boolean overwriteSmall(long address, long value) {
        int slot = slot(address);
        if (addresses[slot] == NOT_SMALL) {
            return false;
        }
        values.small[slot] = value;
        return true;
    }

    @Nullable
    BigInteger get(BigInteger address) {
        long small = Cells.toSmall(address);
        return small == NOT_SMALL ? farAway.get(address) : values.get(slot(small));
    }

    void set(BigInteger address, BigInteger value) {
        long small = Cells.toSmall(address);
        if (small == NOT_SMALL) {
            farAway.put(address, value);
            return;
        }
        int slot = slot(small);
        used += addresses[slot] == NOT_SMALL ? 1 : 0;
        addresses[slot] = small;
        values.set(slot, value);
        if (2 * used > addresses.length) {
            grow();
        }
    }

    int size() {
        return used + farAway.size();
    }

    private void grow() {
        long[] oldAddresses = addresses;
        Cells oldValues = values;
        addresses = freeSlots(2 * oldAddresses.length);
        values = new Cells(addresses.length);
        for (int old = 0; old < oldAddresses.length; old++) {
            if (oldAddresses[old] != NOT_SMALL) {
                int slot = slot(oldAddresses[old]);
                addresses[slot] = oldAddresses[old];
                values.set(slot, oldValues.get(old));
            }
        }
    }
}
