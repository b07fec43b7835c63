package mini.playground.teavm;

import java.util.Random;

/**
 * TeaVM's {@link Random} ignores its seed. This is the generator that the JDK specifies, so that a seed gives the same
 * run, and a triple the same proof, as on the command line. It has the methods that the project calls.
 */
public final class SeededRandom extends Random {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long MASK = (1L << 48) - 1;

    private long state;

    public SeededRandom() {
        this(new Random().nextLong());
    }

    public SeededRandom(long seed) {
        this.state = (seed ^ MULTIPLIER) & MASK;
    }

    private int bits(int count) {
        state = (state * MULTIPLIER + 11) & MASK;
        return (int) (state >>> (48 - count));
    }

    @Override
    public int nextInt(int bound) {
        if (Integer.bitCount(bound) == 1) {
            return (int) (((long) bound * bits(31)) >> 31);
        }
        int drawn;
        do {
            drawn = bits(31);
        } while (drawn - drawn % bound > Integer.MAX_VALUE - (bound - 1));
        return drawn % bound;
    }

    @Override
    public void nextBytes(byte[] bytes) {
        int word = 0;
        for (int i = 0; i < bytes.length; i++) {
            word = i % 4 == 0 ? bits(32) : word >> 8;
            bytes[i] = (byte) word;
        }
    }
}
