package mini.syntax.text;

/**
 * Ends work whose thread has been interrupted. The interrupt is the one signal that a host has for all of it: Java's
 * futures and executors send it, and no token has to be handed through every rule.
 */
public final class Cancellation extends RuntimeException {
    private Cancellation() {
        super("interrupted", null, false, false);
    }

    /** Every loop that can run long calls this. The interrupt stays set. */
    public static void poll() {
        if (Thread.currentThread().isInterrupted()) {
            throw new Cancellation();
        }
    }
}
