package mini.launcher.io;

/** A status line on standard error, shown only on a terminal and only once the work has taken a moment. */
public final class Progress implements AutoCloseable {
    private static final long INTERVAL_NANOS = 250_000_000;
    private static final String CLEAR_LINE = "\r\u001b[K";

    private final Streams streams;
    private final boolean enabled;
    private long lastShown = System.nanoTime();
    private boolean visible;

    public Progress(Streams streams) {
        this.streams = streams;
        this.enabled = streams.errIsTerminal();
    }

    public synchronized void show(String status) {
        if (enabled && System.nanoTime() - lastShown > INTERVAL_NANOS) {
            streams.reportNow(CLEAR_LINE + status);
            lastShown = System.nanoTime();
            visible = true;
        }
    }

    @Override
    public synchronized void close() {
        if (visible) {
            streams.reportNow(CLEAR_LINE);
            visible = false;
        }
    }
}
