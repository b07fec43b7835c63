package mini.semantics.logic;

import java.time.Duration;
import mini.syntax.text.Cancellation;

/** A time by which work must stop. Looking at it also heeds the thread's interrupt. */
public final class Deadline {
    /** Unwinds work that has no partial result. */
    public static final class Passed extends RuntimeException {
        Passed() {
            super("out of time", null, false, false);
        }
    }

    /** Longer times would overflow the clock. */
    private static final Duration LONGEST = Duration.ofDays(365);

    private final long end;

    public Deadline(Duration time) {
        this.end = System.nanoTime() + (time.compareTo(LONGEST) < 0 ? time : LONGEST).toNanos();
    }

    public Duration timeLeft() {
        return Duration.ofNanos(Math.max(0, end - System.nanoTime()));
    }

    public Deadline within(Duration time) {
        return time.compareTo(timeLeft()) < 0 ? new Deadline(time) : this;
    }

    /** One that comes after this part of the time that is left. */
    public Deadline share(int parts) {
        return new Deadline(Duration.ofNanos(timeLeft().toNanos() / parts));
    }

    /** One that comes when only this part of the time is left. */
    public Deadline sparing(int parts) {
        long left = timeLeft().toNanos();
        return new Deadline(Duration.ofNanos(left - left / parts));
    }

    public boolean hasPassed() {
        Cancellation.poll();
        return end - System.nanoTime() <= 0;
    }

    public void check() {
        if (hasPassed()) {
            throw new Passed();
        }
    }
}
