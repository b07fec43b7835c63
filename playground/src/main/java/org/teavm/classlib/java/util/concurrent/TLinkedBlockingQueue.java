package org.teavm.classlib.java.util.concurrent;

/** TeaVM takes this for {@code LinkedBlockingQueue}, which it lacks. Princess talks to its proof thread through two. */
public class TLinkedBlockingQueue<E> extends TArrayBlockingQueue<E> {
    /** A full queue only makes the sender wait until the other thread has had its turn. */
    private static final int CAPACITY = 256;

    public TLinkedBlockingQueue() {
        this(CAPACITY);
    }

    public TLinkedBlockingQueue(int capacity) {
        super(capacity);
    }
}
