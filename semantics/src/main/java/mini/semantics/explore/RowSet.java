package mini.semantics.explore;

import java.util.Arrays;

/** A set of rows of words, all of one width, numbered in order of arrival. It makes no object for a row. */
final class RowSet {
    /** Rows are kept in blocks of about this many words, so that growing never copies them all. */
    private static final int BLOCK_BITS = 16;

    private final int width;
    private final int rowBits;
    private long[][] blocks = new long[1][];

    /** Open addressing. An entry has the row's hash in its high half and its number plus one in its low half. */
    private long[] index = new long[4];

    private int size;

    RowSet(int width) {
        this.width = width;
        this.rowBits = Math.max(0, BLOCK_BITS - (Integer.SIZE - Integer.numberOfLeadingZeros(width)));
    }

    int size() {
        return size;
    }

    long bytes() {
        return Long.BYTES * ((long) size * width + index.length);
    }

    /** Adds the first words of the array as a row, unless that row is there already, and returns its number. */
    int add(long[] words, int from) {
        int hash = hash(words, from);
        int place = hash & (index.length - 1);
        for (; index[place] != 0; place = (place + 1) & (index.length - 1)) {
            int row = (int) index[place] - 1;
            if ((int) (index[place] >>> 32) == hash
                    && Arrays.equals(block(row), offset(row), offset(row) + width, words, from, from + width)) {
                return row;
            }
        }
        append(words, from);
        index[place] = (long) hash << 32 | size;
        if (size > index.length / 3 * 2) {
            growIndex();
        }
        return size - 1;
    }

    long word(int row, int column) {
        return block(row)[offset(row) + column];
    }

    void copy(int row, long[] into) {
        System.arraycopy(block(row), offset(row), into, 0, width);
    }

    private int hash(long[] words, int from) {
        long hash = 0;
        for (int i = 0; i < width; i++) {
            hash = (hash + words[from + i]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return (int) hash;
    }

    private void append(long[] words, int from) {
        int block = size >>> rowBits;
        if (block == blocks.length) {
            blocks = Arrays.copyOf(blocks, 2 * block);
        }
        // The first block grows by steps, since a program may have thousands of prints with one row each.
        if (blocks[block] == null) {
            blocks[block] = new long[block == 0 ? width : width << rowBits];
        } else if (offset(size) == blocks[block].length) {
            blocks[block] = Arrays.copyOf(blocks[block], 2 * offset(size));
        }
        System.arraycopy(words, from, blocks[block], offset(size), width);
        size++;
    }

    private void growIndex() {
        long[] old = index;
        index = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int place = (int) (entry >>> 32) & (index.length - 1);
                while (index[place] != 0) {
                    place = (place + 1) & (index.length - 1);
                }
                index[place] = entry;
            }
        }
    }

    private long[] block(int row) {
        return blocks[row >>> rowBits];
    }

    private int offset(int row) {
        return (row & ((1 << rowBits) - 1)) * width;
    }
}
